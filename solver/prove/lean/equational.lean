import JudgeProblem
set_option maxRecDepth 8192
namespace submission
variable {G : Type}
theorem S {a b : G} (p : a = b) : b = a := p.symm
theorem T {a b c : G} (p : a = b) (q : b = c) : a = c := p.trans q
theorem L (f : G → G → G) {a b c : G} (p : a = b) : f a c = f b c := congrArg (f · c) p
theorem R (f : G → G → G) {a b c : G} (p : b = c) : f a b = f a c := congrArg (f a) p
theorem C (f : G → G → G) {a b c d : G} (p : a = b) (q : c = d) : f a c = f b d :=
  T (L f p) (R f q)
variable {f : G → G → G}
