version: 1
programs:
  - name: prelude
    description: The functions that every program can use.
    tags: [library]
    file: prelude/Prelude.hs

  - name: tour
    description: A short tour of the language and of what the analysis finds.
    tags: [library]
    file: tour.lam
