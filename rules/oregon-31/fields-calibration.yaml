include: oregon-temperature-calibration
with: {sections: ["6.2"]}
