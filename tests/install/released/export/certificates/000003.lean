import JudgeProblem
set_option maxRecDepth 8192
namespace submission
variable {G : Type}
theorem S {a b : G} (p : a = b) : b = a := Eq.symm p
theorem T {a b c : G} (p : a = b) (q : b = c) : a = c := Eq.trans p q
theorem L (f : G → G → G) {a b c : G} (p : a = b) : f a c = f b c := congrArg (f · c) p
theorem R (f : G → G → G) {a b c : G} (p : b = c) : f a b = f a c := congrArg (f a) p
theorem C (f : G → G → G) {a b c d : G} (p : a = b) (q : c = d) : f a c = f b d :=
  T (L f p) (R f q)
variable {f : G → G → G}
def Law (f : G → G → G) : Prop := ∀ x y : G, x = f x y
theorem l0 (h : Law f) (x y : G) : x = f x y :=
 h x y
theorem l1 (h : Law f) (x : G) : x = f x x :=
 l0 h x x
end submission
theorem submission.goal : Goal := fun G _ h x =>
 submission.l1 (f := fun p q : G => p ◇ q) (fun x y => (h x y)) x
theorem submission : Goal := submission.goal
