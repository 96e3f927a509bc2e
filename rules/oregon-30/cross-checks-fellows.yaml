include: oregon-fellow-checks
with: {when: filling, sections: ["3.4.2"]}
