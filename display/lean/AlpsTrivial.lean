$magma
$problem
$certificate
theorem solution : Problem.TrivialGoal := fun G op law =>
  @submission G ⟨op⟩ fun$binders => by first | exact law$binders | exact (law$blanks).symm
