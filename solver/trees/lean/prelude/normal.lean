-- The operation on normal trees, for any rules `R`. Whether `a·b` hits is defined by
-- recursion on the rank of its pair, which compares the measures of `a` and `b` as a multiset.
-- `Q x y a b`: `x·y` ranks below `a·b`. A rule's guards show this for each of its premises.
noncomputable def w(a):=Nat.pow 2 (m a)
noncomputable def rk:T→Nat:=T.rec (λ_=>zero) λ_ a b _ _=>(w a).add (w b)
def Q(x y a b):=Nat.lt (rk (p x y)) (rk (p a b))
theorem w0(a):Nat.lt zero (w a):=Nat.two_pow_pos _
theorem w1{a b}:Nat.le a b→(Nat.pow 2 a).le (Nat.pow 2 b):=Nat.pow_le_pow_right Nat.two_pos
theorem w2{a b d}(h:Nat.lt (m a) (m d))(l:Nat.lt (m b) (m d)):((w a).add (w b)).le (w d):=
 Nat.le_of_mul_le_mul_right (lx (lq (Nat.add_mul ..)) (lx
 (Nat.add_le_add (w1 h) (w1 l)) (lq (Nat.mul_two _).symm))) Nat.two_pos
theorem w3(a):(rk a).le (w a):=a.rec (λ_=>Nat.zero_le _) λ_ _ _ _ _=>w2 ml mr
theorem D.q{x y a b}(h:Lt x b)(l:Lt y b):Q x y a b:=
 ly (w2 h l) (Nat.lt_add_of_pos_left (w0 a))
? theorem D.y{x y a b}(h:Le x a)(l:Lt y b):Q x y a b:=
 Nat.add_lt_add_of_le_of_lt (w1 h) (Nat.pow_lt_pow_right le.refl l)
? theorem Q.s{x y a b}(h:Q x y a b):Q y x a b:=
 ly (lq (Nat.add_comm (w y) (w x))) h
? theorem Q.t{x y a b}(h:Q x y a b):Q x y b a:=
 Nat.lt_of_lt_of_eq h (Nat.add_comm (w a) (w b))
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
-- For a node: whether it is normal, and the outputs with which its two children hit.
noncomputable def V:T→Prop×(T→Prop):=(measure rk).wf.fix λt=>
 T.casesOn (motive:=λt=>(∀s,Nat.lt (rk s) (rk t)→Prop×(T→Prop))→Prop×(T→Prop)) t
 (λ_ _=>(True,λ_=>C)) λi a b v=>
 let f o:=∀K:Rel,(∀q x y h (l:Q x y a b),(v _ l).2 h∨q∧E h (p x y)∧(v _ l).1→K q x y h)→R K a b o;
 let n:=(v a (ly (w3 a) (Nat.lt_add_of_pos_right (w0 b)))).1∧
 (v b (ly (w3 b) (Nat.lt_add_of_pos_left (w0 a)))).1;
 (n∧(i=zero→∀o,¬f o),λo=>n∧f o)
-- `N t`: `t` is normal. `X q a b o`: `a·b` hits with output `o`, or, if `q`, misses and is `o`.
-- `F a b o`: a rule fires. It is closed upwards in `K`, which spares a proof that `R` is monotone.
def N(t):=(V t).1
def X(q:Prop)(a b o):=(V (p a b)).2 o∨q∧E o (p a b)∧N (p a b)
def F(a b o):=∀K:Rel,(∀⦃q x y h⦄,Q x y a b→X q x y h→K q x y h)→R K a b o
theorem Vc(i a b):V (c i a b)=((N a∧N b)∧(i=zero→∀o,¬F a b o),λo=>(N a∧N b)∧F a b o):=
 WellFounded.fix_eq ..
theorem Ng{i}:N (g i):=Eq.mpr (congrArg Prod.fst (WellFounded.fix_eq ..)) trivial
attribute [irreducible] V
theorem Nc{i a b}:N (c i a b)↔(N a∧N b)∧(i=zero→∀o,¬F a b o):=.of_eq (congrArg Prod.fst (Vc i a b))
theorem Vh{a b o}:(V (p a b)).2 o↔(N a∧N b)∧F a b o:=.of_eq (congrArg (·.2 o) (Vc zero a b))
theorem N.l{i a b}(h:N (c i a b)):N a:=(Nc.1 h).1.1
theorem N.r{i a b}(h:N (c i a b)):N b:=(Nc.1 h).1.2
? theorem N.C{i a b}(h:N a)(l:N b):N (c (succ i) a b):=Nc.2 ⟨⟨h,l⟩,Nat.noConfusion⟩
theorem N.e{a b}(h:N a)(e:E a b):N b:=e.rec h
theorem N.k{a b o}{r:Prop}(h:N (p a b))(f:F a b o):r:=O ((Nc.1 h).2 rfl o f)
theorem X.n{q a b o}(h:X q a b o):N a∧N b:=h.elim (λh=>(Vh.1 h).1) λh=>(Nc.1 h.2.2).1
-- `A n q a b o`: an atom of rank below `n`. Lemmas are proved by induction on `n`.
def A(n q a b o):=Nat.lt (rk (p a b)) n∧X q a b o∧N o
theorem A.o{n q a b o}(h:A n q a b o):N o:=h.2.2
theorem A.a{n q a b o}(h:A n q a b o):N a:=h.2.1.n.1
theorem A.b{n q a b o}(h:A n q a b o):N b:=h.2.1.n.2
