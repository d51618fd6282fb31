$magma
$problem
$certificate
theorem solution : Problem.AustinGoal :=
  submission.elim fun G model => model.elim fun magma facts =>
    ⟨G, magma.op,
      Classical.byContradiction fun none => facts.2 fun a b =>
        Classical.byContradiction fun differ => none ⟨a, b, differ⟩,
      fun$binders => by first | exact facts.1$binders | exact (facts.1$blanks).symm⟩
