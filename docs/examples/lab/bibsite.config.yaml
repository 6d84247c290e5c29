# An example, with invented names: a lab's list, in sections.
sources: ../example.bib
title: The Pond Lab
profile:
  affiliation: Institute of Limnology, Mudford University
  intro: We measure, model and mend small bodies of water.
members:
  - name: Nora Quillfeather
    role: Head of the lab
    photo: ../person/portrait.svg
    links: { Email: nora@example.org, GitHub: https://github.com/example }
  - { name: Tam Brindlewood, role: Doctoral students, from: 2022 }
  - { name: Rocío Valmarín, role: Doctoral students, from: 2023 }
  - { name: Wren Tolliver, role: Doctoral students, from: 2025 }
  - { name: Jörn Köhlwitz, role: Postdoc, from: 2020, to: 2023 }
groupBy: [type, year]
sections:
  - heading: Refereed papers
    types: [article, inproceedings]
  - types: preprint
  - heading: Software and data
    types: [software, dataset]
  - heading: Everything else
yearCutoff: 2020
maxAuthors: 4
months: short
selected: false
