include: oregon-analyzer-spans
with:
  sections: ["6.4"]
  gases: [zero, 30%, 70%]
  required: '["zero", "30%", "70%"]'
  zero_gas: <= 3 ppm
