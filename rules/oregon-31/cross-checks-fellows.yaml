include: oregon-fellow-checks
with: {sections: ["4.5.2", "5.5.2"]}
