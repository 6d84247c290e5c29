# An example, with invented names: a lab's site, with its list in sections.
sources: ../pond-lab.bib
title: The Pond Lab
profile:
  affiliation: Institute of Limnology, Mudford University
  banner: banner.svg
  intro: We measure, model and restore small bodies of water, together with the farmers and towns that own them.
members:
  - name: Nora Quillfeather
    role: Head of the lab
    photo: ../person/portrait.svg
    links: { Email: nora@example.org, GitHub: https://github.com/example }
  - { name: Ines Ashgrove, role: Senior researcher, from: 2019 }
  - { name: Tam Brindlewood, role: Doctoral student, from: 2022 }
  - { name: Rocío Valmarín, role: Doctoral student, from: 2023 }
  - { name: Wren Tolliver, role: Doctoral student, from: 2025 }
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
marks:
  "*": Equal contribution
corrections:
  works:
    moss2024: { title: Mapping aquatic mosses from drone images }
  names: { Hugh Larkmor: Hugh Larkmoor }
  venues: { J. Pond Res.: Journal of Pond Research }
