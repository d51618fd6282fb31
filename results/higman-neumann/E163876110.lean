/- Every magma that satisfies

    x = (((y ◇ y) ◇ (((z ◇ w) ◇ w) ◇ x)) ◇ (w ◇ z)) ◇ w

also satisfies

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G), x = (((y ◇ y) ◇ (((z ◇ w) ◇ w) ◇ x)) ◇ (w ◇ z)) ◇ w
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∀ (G : Type) [Magma G], EquationLHS G → EquationRHS G

/-! ## The certificate -/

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
noncomputable def D (f : G → G → G) (a b : G) : G := @Classical.epsilon G ⟨a⟩ (f a · = b)
noncomputable def E (f : G → G → G) (b a : G) : G := @Classical.epsilon G ⟨a⟩ (f · a = b)
theorem U {a b : G} : f a (D f a (f a b)) = f a b :=
  Classical.epsilon_spec (p := (f a · = f a b)) ⟨b, rfl⟩
theorem V {a b : G} : f (E f (f a b) b) b = f a b :=
  Classical.epsilon_spec (p := (f · b = f a b)) ⟨a, rfl⟩
def Law (f : G → G → G) : Prop := ∀ x y z w : G, x = f y (f (f z y) (f (f x (f y (f y z))) (f w w)))
variable (h : Law f) (x y z w u v : G)
include h
theorem l0 : x = f y (f (f z y) (f (f x (f y (f y z))) (f w w))) := h x y z w
theorem l1 : f x (D f x (f x y)) = f x y := U
theorem l2 : f (E f (f x y) y) y = f x y := V
theorem l3 : f x (D f x y) = y := T (T (R f (R (D f) (l0 h y x x x))) (l1 h x (f (f x x) (f (f y (f x (f x x))) (f x x))))) (S (l0 h y x x x))
theorem l4 : x = E f (f x (f y (f y z))) (f y (f y z)) := let t1 := f y (f y z); T (l0 h x y z x) (T (S (R f (R f (L f (l2 h x t1))))) (S (l0 h (E f (f x t1) t1) y z x)))
theorem l5 : E f (f x (f y z)) (f y z) = x := let t1 := f (f x y) (f (f z (f y (f y x))) (f x x)); have p1 : f y (f y t1) = f y z := R f (S (l0 h z y x x)); T (S (C (E f) (R f p1) p1)) (S (l4 h x y t1))
theorem l6 : E f (f x y) y = x := let t1 := f (f x x) (f (f y (f x (f x x))) (f x x)); have p1 : f x t1 = y := S (l0 h y x x x); T (S (C (E f) (R f p1) p1)) (l5 h x x t1)
theorem l7 : E f x (D f y x) = y := T (S (L (E f) (l3 h y x))) (l6 h y (D f y x))
theorem l8 : f x (f (f (D f x y) x) (f (f z (f x y)) (f w w))) = z := T (S (R f (R f (L f (R f (R f (l3 h x y))))))) (S (l0 h z x (D f x y) w))
theorem l9 : f x (f (f (D f x (D f x y)) x) (f (f z y) (f w w))) = z := T (S (R f (R f (L f (R f (l3 h x y)))))) (l8 h x (D f x y) z w)
theorem l10 : f x (f (f (D f x (D f x (D f y z))) x) (f z (f w w))) = y := T (S (R f (R f (L f (l3 h y z))))) (l9 h x (D f y z) y w)
theorem l11 : E f x (f (f (D f y (D f y (D f x z))) y) (f z (f w w))) = y := T (S (L (E f) (l10 h y x z w))) (l6 h y (f (f (D f y (D f y (D f x z))) y) (f z (f w w))))
theorem l12 : f x (f (f (f (f (D f x (D f x (D f y z))) x) (f z (f w w))) x) (f (f u (f x y)) (f v v))) = u := T (S (R f (R f (L f (R f (R f (l10 h x y z w))))))) (S (l0 h u x (f (f (D f x (D f x (D f y z))) x) (f z (f w w))) v))
theorem l13 : f x (f (f (D f x (D f x (D f y (f z z)))) x) (f (D f (f z z) (D f (f z z) (D f (f w w) (f z z)))) (f z z))) = y := let t1 := f z z; let t2 := f (D f t1 (D f t1 (D f (f w w) t1))) t1; T (S (R f (R f (l12 h t1 (f w w) t1 w t2 z)))) (l10 h x y t1 (f (f t2 (f t1 (f w w))) t1))
theorem l14 : f x (f (f y x) (f z z)) = f x (f x y) := let t1 := f x (f x y); let t2 := f t1 t1; T (S (R f (R f (l13 h t2 (f z z) t1 z)))) (S (l0 h t1 x y (f (D f t2 (D f t2 (D f (f z z) t2))) t2)))
theorem l15 : x = D f x (f y y) := let t1 := D f x (D f x (f y y)); T (T (S (l10 h x x (f y y) y)) (l14 h x (D f x t1) (f y y))) (T (R f (l3 h x t1)) (l3 h x (D f x (f y y))))
theorem l16 : f x x = f y y := T (R f (l15 h x y)) (l3 h x (f y y))
theorem l17 : E f (f x x) y = y := T (S (L (E f) (l16 h y x))) (l6 h y y)
theorem l18 : x = D f x (f y y) := T (S (l7 h (f y y) x)) (l17 h y (D f x (f y y)))
theorem l19 : f x (f (f y x) (f z z)) = f x (f x y) := T (S (R f (R f (l16 h x z)))) (l14 h x y x)
theorem l20 : E f (f x (f x y)) (f (f y x) (f z z)) = x := T (S (L (E f) (l19 h x y z))) (l6 h x (f (f y x) (f z z)))
theorem l21 : E f (f x y) (f (f (D f x y) x) (f z z)) = x := T (S (L (E f) (R f (l3 h x y)))) (l20 h x (D f x y) z)
theorem l22 : f (f (D f x x) x) (f y y) = x := T (S (l17 h y (f (f (D f x x) x) (f y y)))) (T (S (L (E f) (l16 h x y))) (l21 h x x y))
theorem l23 : E f x (f y y) = f (D f x x) x := T (S (L (E f) (l22 h x y))) (l6 h (f (D f x x) x) (f y y))
theorem l24 : f (E f x (f y y)) (f y y) = x := T (S (T (L (E f) (T (R f (l3 h x x)) (l16 h x y))) (l17 h y (f (E f x (f y y)) (f y y))))) (T (R (E f) (L f (l23 h x y))) (l20 h x (D f x x) y))
theorem l25 : E f x (f (f (D f y (D f y x)) y) (f z z)) = y := T (S (L (E f) (l3 h y x))) (l21 h y (D f y x) z)
theorem l26 : E f x (f (f (D f y (D f y (D f x z))) y) (f z (f w w))) = y := T (S (R (E f) (R f (R f (l16 h x w))))) (l11 h x y z x)
theorem l27 : f (f (D f x (D f x (D f (f y y) z))) x) (f z (f y y)) = x := T (S (l17 h y (f (f (D f x (D f x (D f (f y y) z))) x) (f z (f y y))))) (l26 h (f y y) x z y)
theorem l28 : E f x (f y (f z z)) = f (D f x (D f x (D f (f z z) y))) x := T (S (L (E f) (l27 h x z y))) (l6 h (f (D f x (D f x (D f (f z z) y))) x) (f y (f z z)))
theorem l29 : f (E f x (f y (f z z))) (f y (f z z)) = x := T (L f (l28 h x y z)) (l27 h x z y)
theorem l30 : E f (E f x (f y (f z z))) x = D f x (D f x (D f (f z z) y)) := T (L (E f) (l28 h x y z)) (l6 h (D f x (D f x (D f (f z z) y))) x)
theorem l31 : x = D f (f y y) (D f (f y y) (D f (f y y) x)) := T (S (l6 h x (f y y))) (T (S (L (E f) (l17 h y (f x (f y y))))) (l30 h (f y y) x y))
theorem l32 : f (E f x y) y = x := have p1 := l24 h y x; T (S (C f (R (E f) p1) p1)) (l29 h x (E f y (f x x)) x)
theorem l33 : f (f x x) y = D f (f x x) (D f (f x x) y) := T (R f (l31 h y x)) (l3 h (f x x) (D f (f x x) (D f (f x x) y)))
theorem l34 : D f (f x x) (f (f x x) y) = y := T (T (R (D f) (l33 h x y)) (S (l33 h x (D f (f x x) y)))) (l3 h (f x x) y)
theorem l35 : f x (f y (f z z)) = f x (f x (E f y x)) := T (S (R f (L f (l32 h y x)))) (l19 h x (E f y x) z)
theorem l36 : E f (E f x y) x = D f x (D f x (D f (f z z) (E f y (f z z)))) := T (S (L (E f) (R (E f) (l32 h y (f z z))))) (l30 h x (E f y (f z z)) z)
theorem l37 : f x (E f (E f x y) x) = D f x (D f (f z z) (E f y (f z z))) := T (R f (l36 h x y z)) (l3 h x (D f x (D f (f z z) (E f y (f z z)))))
theorem l38 : f x (f y y) = f (f y y) (E f x (f y y)) := let t1 := f y y; T (S (l34 h y (f x t1))) (T (R (D f) (l35 h t1 x y)) (l34 h y (f t1 (E f x t1))))
theorem l39 : D f (f x x) (f y (f x x)) = E f y (f x x) := T (R (D f) (l38 h y x)) (l34 h x (E f y (f x x)))
theorem l40 : D f (f x x) y = E f (E f y (f x x)) (f x x) := T (S (R (D f) (l32 h y (f x x)))) (l39 h x (E f y (f x x)))
theorem l41 : f (D f (f x x) y) (f x x) = E f y (f x x) := T (L f (l40 h x y)) (l32 h (E f y (f x x)) (f x x))
theorem l42 : E f (D f (f x x) y) (f x x) = D f (f x x) (E f y (f x x)) := T (L (E f) (l40 h x y)) (S (l40 h x (E f y (f x x))))
theorem l43 : f (f x x) y = f (f y (f x x)) (f x x) := T (S (R f (l6 h y (f x x)))) (S (l38 h (f y (f x x)) x))
theorem l44 : E f (f (D f x x) x) (f y y) = D f (f y y) x := T (S (L (E f) (l23 h x y))) (S (l40 h y x))
theorem l45 : f x (f x (E f (E f x y) x)) = D f (f z z) (E f y (f z z)) := T (R f (l37 h x y z)) (l3 h x (D f (f z z) (E f y (f z z))))
theorem l46 : f x (f x (E f (E f x y) x)) = f z (f z (E f (E f z y) z)) := T (l45 h x y z) (S (l45 h z y z))
theorem l47 : f (f (f x x) y) (f x x) = f (f x x) (f y (f x x)) := T (L f (l43 h x y)) (S (l43 h x (f y (f x x))))
theorem l48 : E f (D f (f x x) y) (f x x) = f x (f x (E f (E f x y) x)) := T (l42 h x y) (S (l45 h x y x))
theorem l49 : f x y = f x (f x (E f (E f y (f z z)) x)) := T (S (R f (l32 h y (f z z)))) (l35 h x (E f y (f z z)) z)
theorem l50 : f (D f x (D f x y)) x = E f x (f (f z z) (f y (f z z))) := T (T (S (L f (R (D f) (R (D f) (l34 h z y))))) (S (l28 h x (f (f z z) y) z))) (R (E f) (l47 h z y))
theorem l51 : E f (f x y) (f x (E f (E f y (f z z)) x)) = x := T (L (E f) (l49 h x y z)) (l6 h x (f x (E f (E f y (f z z)) x)))
theorem l52 : E f x (f y (E f (E f (D f y x) (f z z)) y)) = y := T (S (L (E f) (l3 h y x))) (l51 h y (D f y x) z)
theorem l53 : E f (E f x (f (f y y) (f z (f y y)))) x = D f x (D f x z) := T (S (L (E f) (l50 h x z y))) (l6 h (D f x (D f x z)) x)
theorem l54 : E f (E f x (f (f y y) z)) x = D f x (D f x (f (D f z z) z)) := T (S (L (E f) (R (E f) (R f (l22 h z y))))) (l53 h x y (f (D f z z) z))
theorem l55 : D f x (D f x (E f y (f z z))) = E f (E f x (f (f z z) y)) x := T (R (D f) (R (D f) (l23 h y z))) (S (l54 h x z y))
theorem l56 : f (f x x) (f y (f x x)) = f x (f x (E f (E f x y) x)) := T (R f (l38 h y x)) (T (S (R f (R f (L (E f) (l17 h x y))))) (l46 h (f x x) y x))
theorem l57 : D f x (f y (f y (E f (E f y z) y))) = f x (E f (E f x z) x) := T (R (D f) (l45 h y z y)) (S (l37 h x z y))
theorem l58 : E f x (f y (f y (E f (E f y z) y))) = f (D f x (D f x z)) x := T (S (R (E f) (l56 h y z))) (S (l50 h x z y))
theorem l59 : E f x (f y (f y (E f z y))) = f (D f x (D f x (D f z y))) x := T (S (R (E f) (R f (R f (L (E f) (l7 h y z)))))) (l58 h x y (D f z y))
theorem l60 : E f (E f x (f y (f y (E f z y)))) x = D f x (D f x (D f z y)) := T (L (E f) (l59 h x y z)) (l6 h (D f x (D f x (D f z y))) x)
theorem l61 : E f (E f x (f y (f y z))) x = D f x (D f x (D f (f z y) y)) := T (S (L (E f) (R (E f) (R f (R f (l6 h z y)))))) (l60 h x y (f z y))
theorem l62 : E f (E f x (f y z)) x = D f x (D f x (D f (f (D f y z) y) y)) := T (S (L (E f) (R (E f) (R f (l3 h y z))))) (l61 h x y (D f y z))
theorem l63 : f x (E f (E f x (f y z)) x) = D f x (D f (f (D f y z) y) y) := T (R f (l62 h x y z)) (l3 h x (D f x (D f (f (D f y z) y) y)))
theorem l64 : f x (E f (E f x y) x) = D f x (D f (f (D f z (D f z y)) z) z) := T (S (R f (L (E f) (R (E f) (l3 h z y))))) (l63 h x z (D f z y))
theorem l65 : f x (f x (E f (E f x y) x)) = D f (f (D f x (D f x y)) x) x := T (S (l46 h x y x)) (T (R f (l64 h x y x)) (l3 h x (D f (f (D f x (D f x y)) x) x)))
theorem l66 : f (D f x (D f x (D f (E f x y) x))) x = f (D f x (D f x y)) x := T (S (l59 h x x (E f x y))) (T (R (E f) (l65 h x y)) (l7 h x (f (D f x (D f x y)) x)))
theorem l67 : D f x (D f x y) = D f x (D f x (D f (E f x y) x)) := T (S (l6 h (D f x (D f x y)) x)) (T (S (L (E f) (l66 h x y))) (l6 h (D f x (D f x (D f (E f x y) x))) x))
theorem l68 : D f x y = D f x (D f (E f x y) x) := T (S (l3 h x (D f x y))) (T (R f (l67 h x y)) (l3 h x (D f x (D f (E f x y) x))))
theorem l69 : x = D f (E f y x) y := T (S (l3 h y x)) (T (R f (l68 h y x)) (l3 h y (D f (E f y x) y)))
theorem l70 : D f x y = f x (E f (E f (D f x y) (f y y)) x) := T (S (L (D f) (l52 h y x y))) (S (l69 h (f x (E f (E f (D f x y) (f y y)) x)) y))
theorem l71 : f (E f x y) (E f (E f y (f x x)) (E f x y)) = y := T (T (R f (L (E f) (L (E f) (l69 h y x)))) (S (l70 h (E f x y) x))) (S (l69 h y x))
theorem l72 : E f x (E f (E f x (f y y)) (E f y x)) = E f y x := T (S (L (E f) (l71 h y x))) (l6 h (E f y x) (E f (E f x (f y y)) (E f y x)))
theorem l73 : x = E f (f (D f x x) x) (E f x x) := T (T (l69 h x x) (T (S (L (D f) (l72 h x x))) (S (l69 h (E f (E f x (f x x)) (E f x x)) x)))) (L (E f) (l23 h x x))
theorem l74 : f x (E f x x) = f (D f x x) x := T (L f (l73 h x)) (l32 h (f (D f x x) x) (E f x x))
theorem l75 : E f (f x (E f x x)) (f x x) = D f (f x x) x := T (L (E f) (l74 h x)) (l44 h x x)
theorem l76 : D f x y = f (f (D f x (D f x y)) x) (f y y) := T (S (L (D f) (l25 h y x y))) (S (l69 h (f (f (D f x (D f x y)) x) (f y y)) y))
theorem l77 : E f (D f x y) (f y y) = f (D f x (D f x y)) x := T (L (E f) (l76 h x y)) (l6 h (f (D f x (D f x y)) x) (f y y))
theorem l78 : f (D f (E f x y) y) (E f x y) = E f y (f x x) := T (T (L f (R (D f) (l69 h y x))) (S (l77 h (E f x y) x))) (L (E f) (S (l69 h y x)))
theorem l79 : E f (E f x y) x = D f x (D f x (f z (f z (E f (E f z y) z)))) := T (T (S (L (E f) (R (E f) (l3 h (f z z) y)))) (S (l55 h x (D f (f z z) y) z))) (R (D f) (R (D f) (l48 h z y)))
theorem l80 : D f x (D f x (f y (f y (E f z y)))) = E f (E f x (D f z y)) x := T (S (R (D f) (R (D f) (R f (R f (L (E f) (l7 h y z))))))) (S (l79 h x (D f z y) y))
theorem l81 : D f x (D f x (f y (f y z))) = E f (E f x (D f (f z y) y)) x := T (S (R (D f) (R (D f) (R f (R f (l6 h z y)))))) (l80 h x y (f z y))
theorem l82 : x = D f y (D f y (f y (f y x))) := T (S (l6 h x y)) (T (S (L (E f) (l7 h y (f x y)))) (S (l81 h y y x)))
theorem l83 : D f x (D f x (f x y)) = D f x y := T (S (R (D f) (R (D f) (R f (l3 h x y))))) (S (l82 h (D f x y) x))
theorem l84 : x = D f y (f y x) := T (S (l3 h y x)) (T (S (R f (l83 h y x))) (l3 h y (D f y (f y x))))
theorem l85 : f x (f x (E f (E f x (f x y)) x)) = D f (f (D f x y) x) x := T (S (l46 h x (f x y) x)) (T (R f (l63 h x x y)) (l3 h x (D f (f (D f x y) x) x)))
theorem l86 : f (D f x (D f x (f (f y y) z))) x = E f x (E f z (f y y)) := T (T (L f (R (D f) (R (D f) (l33 h y z)))) (S (l28 h x (D f (f y y) z) y))) (R (E f) (l41 h y z))
theorem l87 : E f (E f x (E f y (f z z))) x = D f x (D f x (f (f z z) y)) := T (S (L (E f) (l86 h x z y))) (l6 h (D f x (D f x (f (f z z) y))) x)
theorem l88 : E f (E f x (D f (f y y) z)) x = D f x (D f x (f z (f y y))) := T (T (L (E f) (R (E f) (l40 h y z))) (l87 h x (E f z (f y y)) y)) (R (D f) (R (D f) (S (l38 h z y))))
theorem l89 : x = D f x (D f x (f x (f y y))) := T (S (l17 h y x)) (T (S (L (E f) (l7 h x (f y y)))) (l88 h x y x))
theorem l90 : f x x = D f y (f y (f x x)) := T (S (l16 h y x)) (T (R f (l89 h y x)) (l3 h y (D f y (f y (f x x)))))
theorem l91 : f x (f y y) = f y (E f x y) := T (l84 h (f x (f y y)) y) (T (R (D f) (l35 h y x y)) (S (l84 h (f y (E f x y)) y)))
theorem l92 : x = D f (f x x) x := T (S (T (L (E f) (S (l91 h x x))) (l6 h x (f x x)))) (l75 h x)
theorem l93 : f (f x x) x = x := T (R f (l92 h x)) (l3 h (f x x) x)
theorem l94 : D f x (f y (f x x)) = E f y x := T (R (D f) (l91 h y x)) (S (l84 h (E f y x) x))
theorem l95 : D f x y = E f (E f y (f x x)) x := T (S (R (D f) (l32 h y (f x x)))) (l94 h x (E f y (f x x)))
theorem l96 : f (D f x y) x = E f y (f x x) := T (L f (l95 h x y)) (l32 h (E f y (f x x)) x)
theorem l97 : f (D f x y) x = f (D f y y) y := T (l96 h x y) (l23 h y x)
theorem l98 : D f x (f y (E f x y)) = f y y := T (S (R (D f) (l91 h x y))) (S (l90 h y x))
theorem l99 : f (D f (E f x y) y) (E f x y) = f (D f x y) x := T (l78 h x y) (S (l96 h x y))
theorem l100 : f (D f x (D f x y)) x = f (D f y (D f x y)) y := have p1 := l7 h y x; T (S (C f (L (D f) p1) p1)) (l99 h y (D f x y))
theorem l101 : f (D f x (D f y x)) x = E f y (f x (f x x)) := T (S (l100 h y x)) (T (L f (R (D f) (R (D f) (l92 h x)))) (S (l28 h y x x)))
theorem l102 : f x (f y (E f z y)) = f x (f x (E f z x)) := T (S (R f (l91 h z y))) (l35 h x z y)
theorem l103 : D f (f x x) y = D f (f (D f x (E f y x)) x) x := T (S (T (R f (T (R f (l30 h x y x)) (l3 h x (D f x (D f (f x x) y))))) (l3 h x (D f (f x x) y)))) (T (R f (R f (L (E f) (R (E f) (l91 h y x))))) (l85 h x (E f y x)))
theorem l104 : D f (f (D f x y) x) x = D f (f x x) (f y x) := T (S (L (D f) (L f (R (D f) (l6 h y x))))) (S (l103 h x (f y x)))
theorem l105 : f x (E f y x) = f (f x x) (f (D f x y) x) := T (T (S (l34 h x (f x (E f y x)))) (T (R (D f) (l102 h (f x x) x y)) (l34 h x (f (f x x) (E f y (f x x)))))) (R f (S (l96 h x y)))
theorem l106 : f (f x x) (f y x) = f x (E f (f x y) x) := T (R f (L f (l84 h y x))) (S (l105 h x (f x y)))
theorem l107 : f (f x x) y = f x (E f (f x (E f y x)) x) := T (S (R f (l32 h y x))) (l106 h x (E f y x))
theorem l108 : D f x (f (f x x) y) = E f (f x (E f y x)) x := T (R (D f) (l107 h x y)) (S (l84 h (E f (f x (E f y x)) x) x))
theorem l109 : D f (f x y) y = D f (f y y) (f (f y x) y) := T (L (D f) (L f (l84 h x y))) (l104 h y (f y x))
theorem l110 : D f (f x x) (f (f y (f x x)) x) = D f y x := T (T (R (D f) (L f (l91 h y x))) (S (l109 h (E f y x) x))) (L (D f) (l32 h y x))
theorem l111 : f (f x x) (D f y x) = f (f y (f x x)) x := T (S (R f (l110 h x y))) (l3 h (f x x) (f (f y (f x x)) x))
theorem l112 : f (f x (E f y x)) x = f (f x x) (D f y x) := T (S (L f (l91 h y x))) (S (l111 h x y))
theorem l113 : f x (f y (E f (E f x z) y)) = f y (f y (E f (E f y z) y)) := T (l102 h x y (E f x z)) (l46 h x z y)
theorem l114 : x = f (D f y (D f (f x (f y (f y y))) y)) y := T (S (l6 h x (f y (f y y)))) (S (l101 h y (f x (f y (f y y)))))
theorem l115 : E f x y = D f y (D f (f x (f y (f y y))) y) := T (L (E f) (l114 h x y)) (l6 h (D f y (D f (f x (f y (f y y))) y)) y)
theorem l116 : f x (E f y x) = D f (f y (f x (f x x))) x := T (R f (l115 h y x)) (l3 h x (D f (f y (f x (f x x))) x))
theorem l117 : f (f x y) (f z (E f x z)) = f z (f z (E f (E f z y) z)) := T (S (R f (R f (L (E f) (l6 h x y))))) (l113 h (f x y) z y)
theorem l118 : f x (f y (E f z y)) = f y (f y (E f (E f y (D f z x)) y)) := T (S (R f (R f (L (E f) (l7 h x z))))) (l113 h x y (D f z x))
theorem l119 : D f x (f y (f x (E f z x))) = f x (E f (E f x (D f z y)) x) := T (R (D f) (l118 h y x z)) (S (l84 h (f x (E f (E f x (D f z y)) x)) x))
theorem l120 : D f x (f y (f z (f x x))) = f x (E f (E f x (D f z y)) x) := T (R (D f) (R f (l91 h z x))) (l119 h x y z)
theorem l121 : f (f (f x y) z) (f y x) = f y (f y (E f (E f y z) y)) := T (S (R f (R f (l6 h x y)))) (l117 h (f x y) z y)
theorem l122 : E f x (f (f (D f y z) y) (f (f y y) x)) = z := T (S (R (E f) (C f (T (L f (R (D f) (S (l18 h z y)))) (S (l97 h y z))) (T (l91 h (f y (E f x y)) y) (T (R f (S (l108 h y x))) (l3 h y (f (f y y) x))))))) (T (S (R (E f) (L f (L f (R (D f) (R (D f) (l98 h x y))))))) (l26 h x z (f y (E f x y)) y))
theorem l123 : D f x y = f (f (D f y x) y) y := T (T (S (L (D f) (l122 h y y x))) (S (l69 h (f (f (D f y x) y) (f (f y y) y)) y))) (R f (l93 h y))
theorem l124 : E f (D f x y) y = f (D f y x) y := T (L (E f) (l123 h x y)) (l6 h (f (D f y x) y) y)
theorem l125 : E f x y = f (D f y (E f y x)) y := T (L (E f) (l69 h x y)) (l124 h (E f y x) y)
theorem l126 : E f (E f x y) y = D f y (E f y x) := T (L (E f) (l125 h x y)) (l6 h (D f y (E f y x)) y)
theorem l127 : D f x (f (f x x) y) = f (f x x) (D f x y) := T (T (l108 h x y) (T (L (E f) (l116 h x y)) (l124 h (f y (f x (f x x))) x))) (T (L f (l120 h x y x)) (T (l112 h x (E f x (D f x y))) (R f (S (l69 h (D f x y) x)))))
theorem l128 : E f (f x (E f y x)) x = f (f x x) (D f x y) := T (S (l108 h x y)) (l127 h x y)
theorem l129 : E f (E f x y) x = f (f x x) (D f x (E f y x)) := T (S (L (E f) (l3 h x (E f x y)))) (T (S (L (E f) (R f (l126 h y x)))) (l128 h x (E f y x)))
theorem l130 : E f x (f y (f (f z z) x)) = f y (f z z) := T (S (R (E f) (L f (l32 h y z)))) (T (S (R (E f) (L f (L f (l94 h z y))))) (l122 h x z (f y (f z z))))
theorem l131 : f (D f x y) x = f x (f x (E f (E f x y) x)) := T (T (l96 h x y) (T (S (R (E f) (l16 h (f (f x x) y) x))) (l130 h y (f (f x x) y) x))) (l121 h x x y)
theorem l132 : D f x (f (D f y z) y) = f x (E f (E f x z) x) := T (R (D f) (l131 h y z)) (l57 h x y z)
theorem l133 : D f x y = D f x (D f (f z z) y) := T (T (S (R (D f) (l32 h y z))) (T (S (R (D f) (L f (l94 h z y)))) (l132 h x z (f y (f z z))))) (T (R f (l30 h x y z)) (l3 h x (D f x (D f (f z z) y))))
theorem l134 : x = D f (f y y) x := T (S (l3 h x x)) (T (R f (l133 h x x y)) (l3 h x (D f (f y y) x)))
theorem l135 : f (f x x) y = y := T (R f (l134 h y x)) (l3 h (f x x) y)
theorem l136 : D f x (E f y x) = E f (E f x y) x := T (S (l135 h x (D f x (E f y x)))) (S (l129 h x y))
theorem l137 : f x (E f y x) = f (D f x y) x := T (S (R f (T (R f (S (l136 h x y))) (l3 h x (E f y x))))) (S (l131 h x y))
theorem l138 : E f x (f y y) = f y (E f x y) := T (S (l96 h y x)) (S (l137 h y x))
theorem l139 : E f x (f y x) = f y (f z z) := T (S (R (E f) (R f (l135 h z x)))) (l130 h x y z)
theorem l140 : E f (D f x y) y = f x (f z z) := T (S (R (E f) (l3 h x y))) (l139 h (D f x y) x z)
theorem l141 : E f x y = f z (E f (E f y x) z) := T (T (S (R (E f) (l32 h y x))) (l139 h x (E f y x) z)) (l91 h (E f y x) z)
theorem l142 : D f x (E f y z) = E f (E f z y) x := T (R (D f) (l141 h y z x)) (S (l84 h (E f (E f z y) x) x))
theorem l143 : f (f x (f y y)) z = D f x z := T (S (L f (l140 h x z y))) (l32 h (D f x z) z)
theorem l144 : f x y = D f (f z (E f x z)) y := T (T (S (L f (l32 h x (f z z)))) (l143 h (E f x (f z z)) z y)) (L (D f) (l138 h x z))
theorem l145 : D f (f x y) z = f (f y x) z := T (S (L (D f) (R f (l6 h y x)))) (S (l144 h (f y x) z x))
theorem l146 : D f x y = f (f z (E f x z)) y := T (T (S (L (D f) (l3 h z x))) (l145 h z (D f z x) y)) (L f (S (l137 h z x)))
theorem l147 : x = D f y (f y x) := T (T (S (l3 h (f x (E f y x)) x)) (S (l146 h y (D f (f x (E f y x)) x) x))) (R (D f) (T (l145 h x (E f y x) x) (L f (l32 h y x))))
theorem l148 : f x (E f y x) = f z (E f y z) := T (l147 h (f x (E f y x)) z) (T (R (D f) (l102 h z x y)) (S (l147 h (f z (E f y z)) z)))
theorem l149 : f (D f x y) x = f z (E f y z) := T (S (R f (l7 h y x))) (S (l148 h z y (D f x y)))
theorem l150 : E f (f x (E f y x)) z = D f z y := T (S (L (E f) (l149 h z y x))) (l6 h (D f z y) z)
theorem l151 : E f (E f x y) z = D f z (E f y x) := T (S (L (E f) (l3 h x (E f x y)))) (T (L (E f) (R f (l142 h x x y))) (l150 h x (E f y x) z))
theorem l152 : E f (f x y) z = D f z (f y x) := T (S (L (E f) (R f (l6 h y x)))) (l150 h x (f y x) z)
theorem l153 : E f x y = D f y (f z (E f x z)) := T (T (S (L (E f) (l3 h z x))) (l152 h z (D f z x) y)) (R (D f) (l149 h z x z))
theorem l154 : f x (E f (D f y z) x) = f z (f x (E f y x)) := T (S (R f (T (R f (l151 h x (D f y z) x)) (l3 h x (E f (D f y z) x))))) (S (l118 h z x y))
theorem l155 : f x (f y (f z z)) = f z (E f (D f y x) z) := T (R f (l91 h y z)) (S (l154 h z y x))
theorem l156 : E f x (E f y (D f z (D f x y))) = z := let t1 := D f z (D f x y); T (S (R (E f) (T (L f (l149 h z t1 x)) (T (l155 h (f x (E f t1 x)) y x) (T (R f (T (L (E f) (S (l153 h t1 y x))) (l151 h t1 y x))) (l3 h x (E f y t1))))))) (l26 h x z y x)
theorem l157 : f x (E f y (D f x (D f z y))) = z := T (S (L f (l156 h z y x))) (l32 h z (E f y (D f x (D f z y))))
theorem l158 : D f x y = E f z (D f x (D f y z)) := T (S (R (D f) (l157 h x z y))) (S (l147 h (E f z (D f x (D f y z))) x))
theorem l159 : E f (f x y) (D f z y) = D f z x := T (R (E f) (R (D f) (l147 h y x))) (S (l158 h z x (f x y)))
theorem l160 : E f x (D f y z) = D f y (E f x z) := T (S (L (E f) (l32 h x z))) (l159 h (E f x z) z y)
theorem l161 : x = f (f (f y (f z (f w w))) (f y (f x (f u u)))) z := have p1 := l91 h z x; S (T (L f (T (C f (T (R f (T (R f (l16 h w x)) p1)) (S (l154 h x z y))) (T (R f (R f (l16 h u x))) (l155 h y x x))) (T (S (l154 h x (D f x y) (f x (E f (D f z y) x)))) (T (R f (T (L (E f) (T (S (l153 h (D f z y) (D f x y) x)) (T (l160 h (D f z y) x y) (T (R (D f) (T (l140 h z y x) p1)) (S (l153 h z x x)))))) (l151 h z x x))) (l3 h x (E f x z)))))) (l32 h x z))
end submission
theorem submission.goal : Goal := fun G _ h x z u y w =>
 submission.l161 (f := fun p q : G => q ◇ p) (fun x y z w => (h x w z y)) x y z w u
theorem submission : Goal := submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
