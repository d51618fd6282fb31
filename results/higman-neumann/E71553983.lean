/- Every magma that satisfies

    x = (y ◇ y) ◇ ((z ◇ y) ◇ ((x ◇ (w ◇ z)) ◇ (y ◇ w)))

also satisfies

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G), x = (y ◇ y) ◇ ((z ◇ y) ◇ ((x ◇ (w ◇ z)) ◇ (y ◇ w)))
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
def Law (f : G → G → G) : Prop := ∀ x y z w : G, x = f (f y y) (f (f z y) (f (f x (f w z)) (f y w)))
variable (h : Law f) (x y z w u v a b : G)
include h
theorem l0 : x = f (f y y) (f (f z y) (f (f x (f w z)) (f y w))) := h x y z w
theorem l1 : f (f x x) (f (f (f (f y (f z w)) (f u z)) x) (f y (f x (f w u)))) = f u u := T (R f (R f (L f (l0 h y u w z)))) (S (l0 h (f u u) x (f (f y (f z w)) (f u z)) (f w u)))
theorem l2 : f (f (f x y) (f x y)) (f (f (f (f (f y y) (f z (f w (f u x)))) (f (f y u) z)) (f x y)) w) = f (f y u) (f y u) := T (R f (R f (l0 h w y x u))) (l1 h (f x y) (f y y) z (f w (f u x)) (f y u))
theorem l3 : f (f (f x x) (f x x)) (f (f y (f x x)) (f (f z (f (f (f w x) (f (f u (f v w)) (f x v))) y)) u)) = z := T (R f (R f (R f (l0 h u x w v)))) (S (l0 h z (f x x) y (f (f w x) (f (f u (f v w)) (f x v)))))
theorem l4 : f (f (f (f x y) z) (f (f x y) z)) (f (f (f (f y y) (f (f z z) (f (f (f w (f u x)) (f y u)) z))) (f (f x y) z)) w) = f (f z z) (f z z) := T (S (R f (L f (L f (L f (l1 h z w u x y)))))) (l2 h (f x y) z (f (f (f w (f u x)) (f y u)) z) w z)
theorem l5 : f (f x x) (f (f (f (f y (f z (f w w))) (f (f (f u w) (f (f v (f a u)) (f w a))) z)) x) (f y (f x v))) = f (f (f u w) (f (f v (f a u)) (f w a))) (f (f u w) (f (f v (f a u)) (f w a))) := T (R f (R f (R f (R f (l0 h v w u a))))) (l1 h x y z (f w w) (f (f u w) (f (f v (f a u)) (f w a))))
theorem l6 : f (f x x) (f (f (f (f y (f z (f w w))) (f (f (f u w) (f (f v (f a u)) (f w a))) z)) x) (f y (f x v))) = f (f b b) (f (f (f (f b (f b (f w w))) (f (f (f u w) (f (f v (f a u)) (f w a))) b)) b) (f b (f b v))) := T (l5 h x y z w u v a) (S (l5 h b b b w u v a))
theorem l7 : f (f x x) (f (f (f (f (f (f y (f z w)) (f u z)) v) (f y (f v (f w u)))) x) (f (f a (f u u)) (f x (f v v)))) = a := T (S (R f (R f (L f (R f (l1 h v y z w u)))))) (S (l0 h a x (f (f (f (f y (f z w)) (f u z)) v) (f y (f v (f w u)))) (f v v)))
theorem l8 : let t1 := f (f (f x x) (f (f y y) (f (f (f (f z x) (f w z)) (f x w)) y))) (f (f z x) y); f (f t1 t1) (f (f y t1) (f (f y y) (f y y))) = f (f z x) y := let t1 := f z x; T (S (R f (R f (l4 h z x y t1 w)))) (S (l0 h (f t1 y) (f (f (f x x) (f (f y y) (f (f (f t1 (f w z)) (f x w)) y))) (f t1 y)) y t1))
theorem l9 : f (f x x) (f (f (f (f (f (f (f y y) (f z (f w (f u v)))) (f (f y u) z)) (f v y)) w) x) (f (f a (f (f y u) (f y u))) (f x (f (f v y) (f v y))))) = a := T (S (R f (R f (L f (R f (l2 h v y z w u)))))) (S (l0 h a x (f (f (f (f (f y y) (f z (f w (f u v)))) (f (f y u) z)) (f v y)) w) (f (f v y) (f v y))))
theorem l10 : let t1 := f x x; let t2 := f (f w t1) (f w t1); let t3 := f (f z x) (f (f t2 (f u z)) (f x u)); f (f t1 t1) (f (f t1 y) (f (f t3 w) (f y w))) = f (f v v) (f (f (f (f v (f v t1)) (f t3 v)) v) (f v (f v t2))) := let t1 := f x x; let t2 := f t1 y; let t3 := f (f w t1) (f w t1); let t4 := f (f (f z x) (f (f t3 (f u z)) (f x u))) w; let t5 := f (f t1 t1) (f t2 (f t4 (f y w))); T (S (l9 h x t1 t2 t4 y w t5)) (l6 h x (f t5 (f t2 t2)) w x z t3 u v)
theorem l11 : f (f x x) (f (f (f (f (f (f y (f z (f w u))) (f (f (f v (f a w)) (f u a)) z)) (f u u)) (f y v)) x) (f (f b (f (f (f v (f a w)) (f u a)) (f (f v (f a w)) (f u a)))) (f x (f (f u u) (f u u))))) = b := T (R f (L f (L f (R f (R f (l0 h v u w a)))))) (l7 h x y z (f w u) (f (f v (f a w)) (f u a)) (f u u) b)
theorem l12 : let t1 := f x x; let t2 := f (f z x) (f (f (f (f t1 t1) (f t1 t1)) (f w z)) (f x w)); f (f t1 t1) (f (f t1 y) (f (f t2 t1) (f y t1))) = f t2 (f (f (f t1 (f u v)) (f t1 u)) (f v t1)) := let t1 := f x x; let t2 := f (f t1 t1) (f t1 t1); let t3 := f (f z x) (f (f t2 (f w z)) (f x w)); let t4 := f (f t1 (f u v)) (f t1 u); let t5 := f t3 (f t4 (f v t1)); T (l10 h x y z t1 w y) (T (S (l6 h x (f t5 (f t4 t4)) t1 x z t2 w y)) (l11 h x t3 t4 v t1 t1 u t5))
theorem l13 : let t1 := f y y; let t2 := f (f x y) (f (f (f (f t1 t1) (f t1 t1)) (f z x)) (f y z)); f t2 (f (f (f t1 (f w u)) (f t1 w)) (f u t1)) = f t2 (f (f (f t1 (f v v)) (f t1 v)) (f v t1)) := T (S (l12 h y v x z w u)) (l12 h y v x z v v)
theorem l14 : let t1 := f x x; let t2 := f (f t1 t1) (f t1 t1); let t3 := f (f t2 (f y z)) (f x y); f (f t3 t3) (f (f (f z x) t3) (f (f (f t1 (f w w)) (f t1 w)) (f w t1))) = t2 := let t1 := f x x; let t2 := f (f t1 t1) (f t1 t1); let t3 := f (f t2 (f y z)) (f x y); T (T (S (R f (l13 h z x y (f z x) t3 w))) (S (l0 h (f t1 (f (f z x) t3)) t3 (f z x) t1))) (S (l0 h t2 x z y))
theorem l15 : let t1 := f x x; let t2 := f (f t1 t1) (f t1 t1); let t3 := f (f t2 (f z w)) (f x z); f (f t1 t1) (f (f (f (f (f t1 (f y y)) (f t1 y)) (f y t1)) t1) (f t2 t2)) = f t3 t3 := let t1 := f x x; let t2 := f (f t1 t1) (f t1 t1); let t3 := f (f t2 (f z w)) (f x z); T (S (R f (R f (L f (l14 h x z w y))))) (l3 h x (f (f (f t1 (f y y)) (f t1 y)) (f y t1)) (f t3 t3) w t2 z)
theorem l16 : let t1 := f (f x x) (f x x); let t2 := f (f (f t1 t1) (f y z)) (f x y); let t3 := f (f (f t1 t1) (f w w)) (f x w); f t2 t2 = f t3 t3 := T (S (l15 h x w y z)) (l15 h x w w w)
theorem l17 : f (f x (f y (f z (f (f y y) (f y y))))) (f x (f y (f z (f (f y y) (f y y))))) = f (f (f (f (f (f y y) (f y y)) (f (f y y) (f y y))) (f w w)) (f y w)) (f (f (f (f (f y y) (f y y)) (f (f y y) (f y y))) (f w w)) (f y w)) := let t1 := f (f y y) (f y y); let t2 := f (f x (f x z)) (f t1 x); have p1 : f (f (f t1 t1) (f (f z t1) t2)) (f y (f z t1)) = f x (f y (f z t1)) := L f (S (l0 h x t1 z x)); T (S (C f p1 p1)) (l16 h y (f z t1) t2 w)
theorem l18 : f (f x (f y (f z (f (f y y) (f y y))))) (f x (f y (f z (f (f y y) (f y y))))) = f (f w (f y (f w (f (f y y) (f y y))))) (f w (f y (f w (f (f y y) (f y y))))) := T (l17 h x y z w) (S (l17 h w y w w))
theorem l19 : f (f (f (f (f (f x x) (f x x)) (f (f x x) (f x x))) (f y z)) (f x y)) (f (f (f (f (f x x) (f x x)) (f (f x x) (f x x))) (f y z)) (f x y)) = f (f w (f x (f w (f (f x x) (f x x))))) (f w (f x (f w (f (f x x) (f x x))))) := T (l16 h x y z w) (S (l17 h w x w w))
theorem l20 : f (f (f (f (f (f x x) (f x x)) (f (f x x) (f x x))) y) (f x (f z z))) (f (f (f (f (f x x) (f x x)) (f (f x x) (f x x))) y) (f x (f z z))) = f (f w (f x (f w (f (f x x) (f x x))))) (f w (f x (f w (f (f x x) (f x x))))) := let t1 := f (f x x) (f x x); let t2 := f (f x z) (f (f y (f x x)) (f z x)); have p1 : f (f (f t1 t1) (f (f z z) t2)) (f x (f z z)) = f (f (f t1 t1) y) (f x (f z z)) := L f (R f (S (l0 h y z x x))); T (S (C f p1 p1)) (l19 h x (f z z) t2 w)
theorem l21 : f (f x (f y (f z z))) (f x (f y (f z z))) = f (f w (f y (f w (f (f y y) (f y y))))) (f w (f y (f w (f (f y y) (f y y))))) := let t1 := f (f y y) (f y y); let t2 := f (f x t1) (f (f x (f x x)) (f t1 x)); have p1 : f (f (f t1 t1) t2) (f y (f z z)) = f x (f y (f z z)) := L f (S (l0 h x t1 x x)); T (S (C f p1 p1)) (l20 h y t2 z w)
theorem l22 : f (f x (f y (f z z))) (f x (f y (f z z))) = f (f w (f y (f w w))) (f w (f y (f w w))) := T (l21 h x y z w) (S (l21 h w y w w))
theorem l23 : f (f x (f y (f z (f (f y y) (f y y))))) (f x (f y (f z (f (f y y) (f y y))))) = f (f w (f y (f w w))) (f w (f y (f w w))) := T (l18 h x y z w) (S (l21 h w y w w))
theorem l24 : f (f (f x (f y (f x x))) (f x (f y (f x x)))) (f (f x (f y (f x x))) (f x (f y (f x x)))) = f (f x (f z (f x x))) (f x (f z (f x x))) := have p1 := l22 h z y (f z z) x; T (S (C f p1 p1)) (l23 h (f z (f y (f (f z z) (f z z)))) z y x)
theorem l25 : f (f x (f y (f x x))) (f x (f y (f x x))) = f (f x (f x (f x x))) (f x (f x (f x x))) := T (S (l24 h x x y)) (l24 h x x x)
theorem l26 : f (f x (f y (f z z))) (f x (f y (f z z))) = f (f w (f w (f w w))) (f w (f w (f w w))) := T (l22 h x y z w) (l25 h w y)
theorem l27 : f (f (f x y) z) (f (f x y) z) = f (f w (f w (f w w))) (f w (f w (f w w))) := let t1 := f (f (f y y) (f (f z z) (f (f (f (f x y) (f x x)) (f y x)) z))) (f (f x y) z); have p1 := l8 h y z x x; T (S (C f p1 p1)) (l26 h (f t1 t1) (f z t1) (f z z) w)
theorem l28 : f (f (f x y) z) (f (f x y) z) = f (f (f w w) w) (f (f w w) w) := T (l27 h x y z w) (S (l27 h w w w w))
theorem l29 : f (f x y) (f x y) = f (f (f z z) z) (f (f z z) z) := let t1 := f (f x x) (f (f x (f x x)) (f x x)); have p1 : f (f (f x x) t1) y = f x y := L f (S (l0 h x x x x)); T (S (C f p1 p1)) (l28 h (f x x) t1 y z)
theorem l30 : f (f x y) (f x y) = f (f z z) (f z z) := T (l29 h x y z) (S (l29 h z z z))
theorem l31 : f x x = f (f y y) (f y y) := let t1 := f (f x x) (f (f x (f x x)) (f x x)); have p1 : f (f x x) t1 = x := S (l0 h x x x x); T (S (C f p1 p1)) (l30 h (f x x) t1 y)
theorem l32 : f x x = f y y := T (l31 h x y) (S (l31 h y y))
theorem l33 : f (f x x) (f (f y z) (f (f w (f u y)) (f z u))) = w := T (S (L f (l32 h z x))) (S (l0 h w z y u))
theorem l34 : f (f x x) (f (f y z) (f (f x x) (f z w))) = f w y := T (S (R f (R f (L f (l32 h (f w y) x))))) (l33 h x y z (f w y) w)
theorem l35 : f (f x x) (f (f y (f z w)) u) = f (f (f u (f v z)) (f w v)) y := T (S (R f (R f (l33 h x z w u v)))) (l34 h x y (f z w) (f (f u (f v z)) (f w v)))
theorem l36 : f (f x x) (f (f y z) (f x x)) = f z y := T (S (R f (R f (l32 h (f x x) x)))) (T (S (R f (R f (R f (l32 h z x))))) (l34 h x y z z))
theorem l37 : f (f x x) (f (f x x) y) = y := T (S (R f (l36 h x y (f x x)))) (l33 h x x x y x)
theorem l38 : f (f x x) (f y z) = f (f z y) (f x x) := T (S (R f (l36 h x z y))) (l37 h x (f (f z y) (f x x)))
theorem l39 : f x (f y y) = x := let t1 := f x x; let t2 := f (f x (f x x)) (f x x); have p1 := l37 h y x; T (T (S (L f (l33 h y x x x x))) (S (l38 h y (f t1 t2) (f y y)))) (T (R f (T (S (l38 h y t2 t1)) (R f (T (S (l35 h y t1 x x x x)) (T (R f (L f (l32 h t1 y))) p1))))) p1)
theorem l40 : f x y = f (f z z) (f y x) := T (S (l39 h (f x y) z)) (S (l38 h z y x))
theorem l41 : f (f x y) (f z y) = f x z := T (S (T (R f (R f (S (l40 h x y x)))) (S (l40 h (f x y) (f z y) x)))) (l34 h x z y x)
theorem l42 : f (f x y) (f z (f y w)) = f (f x w) z := T (S (L f (l41 h x w y))) (l41 h (f x w) (f y w) z)
theorem l43 : f x (f y (f (f z z) w)) = f (f x w) y := T (S (L f (l39 h x z))) (l42 h x (f z z) y w)
theorem l44 : x = f y (f (f (f (f z z) x) w) (f (f (f u u) y) w)) := S (T (R f (T (C f (L f (L f (l32 h z x))) (L f (L f (l32 h u x)))) (l41 h (f (f x x) x) w (f (f x x) y)))) (T (l43 h y (f (f x x) x) x y) (T (L f (l32 h y x)) (T (S (l40 h x (f x x) x)) (l39 h x x)))))
end submission
theorem submission.goal : Goal := fun G _ h x y z w u =>
 submission.l44 (f := fun p q : G => p ◇ q) (fun x y z w => (h x y z w)) x y z w u
theorem submission : Goal := submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
