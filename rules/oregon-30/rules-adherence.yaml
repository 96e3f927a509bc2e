include: strict-adherence
with: {sections: ["2.0", "7.0"]}
