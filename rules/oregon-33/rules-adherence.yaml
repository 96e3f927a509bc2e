include: strict-adherence
with: {sections: ["2.1"]}
