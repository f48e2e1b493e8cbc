format: jb-book
root: chapters/index
parts:
  - caption: Conduction
    numbered: 1
    chapters:
      - file: chapters/conduction/heat-equation
      - file: chapters/conduction/boundary-conditions
      - file: chapters/conduction/wall-balance
      - file: chapters/conduction/steady
      - file: chapters/conduction/lumped
      - file: chapters/conduction/transient
      - file: chapters/conduction/numerical
      - file: chapters/conduction/drying-plate
  - caption: Convection
    numbered: 1
    chapters:
      - file: chapters/convection/coefficient
      - file: chapters/convection/equations
      - file: chapters/convection/boundary-layers
      - file: chapters/convection/flat-plate
      - file: chapters/convection/similarity
      - file: chapters/convection/forced
      - file: chapters/convection/natural
      - file: chapters/convection/condensation-boiling
      - file: chapters/convection/microchannel
  - caption: Moving boundaries
    numbered: 1
    chapters:
      - file: chapters/moving-boundaries/stefan
      - file: chapters/moving-boundaries/density-jump
      - file: chapters/moving-boundaries/stability
      - file: chapters/moving-boundaries/welding
      - file: chapters/moving-boundaries/electropainting
  - caption: Appendices
    chapters:
      - file: chapters/appendix/notation
      - file: chapters/appendix/formulas
      - file: chapters/appendix/properties
      - file: chapters/appendix/functions
      - file: chapters/appendix/correlations
      - file: chapters/appendix/sources
      - file: chapters/appendix/heatlib
      - file: chapters/appendix/solutions
      - file: chapters/appendix/glossary
      - file: chapters/appendix/bibliography
