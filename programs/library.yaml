version: 1
programs:
  - name: prelude
    description: The functions that every program can use.
    tags: [library]
    file: ../analyzer/src/library/Prelude.hs

  - name: tour
    description: A short tour of the language and of what the analysis finds.
    tags: [library]
    file: tour.lam
