display_sources = files(
  'finite_model.c',
  'forest.c',
  'formula.c',
  'lean_file.c',
  'lean_result.c',
  'model.c',
  'resolution.c',
  'template.c',
  'tree_rules.c',
  'tree_value.c',
  'tree_words.c',
)
display_texts = embed.process(
  'lean/AlpsAustin.lean',
  'lean/AlpsTrivial.lean',
  'lean/AustinLaw.lean',
  'lean/AustinPair.lean',
  'lean/BothSides.lean',
  'lean/Standalone.lean',
)
display_dependencies = [solver, judge_client]
display = declare_dependency(
  link_with: static_library('display', display_sources, display_texts,
    dependencies: display_dependencies),
  dependencies: display_dependencies)
