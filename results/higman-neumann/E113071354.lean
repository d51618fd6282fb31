/- There is a magma that satisfies

    x = (((y ◇ y) ◇ (z ◇ x)) ◇ (y ◇ z)) ◇ ((x ◇ x) ◇ y)

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = (((y ◇ y) ◇ (z ◇ x)) ◇ (y ◇ z)) ◇ ((x ◇ x) ◇ y)
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the height of t.
  ⟨⟨⟨x,x⟩,⟨z,y⟩⟩,⟨x,z⟩⟩ · ⟨⟨y,y⟩,x⟩ → y
  x · ⟨⟨x,x⟩,⟨x,x⟩⟩ → x
  ⟨⟨u,⟨w,y⟩⟩,z⟩ · ⟨⟨y,y⟩,x⟩ → y  if x · w ⇒ z, x · x ⇝ u
  ⟨⟨⟨x,x⟩,w⟩,⟨x,z⟩⟩ · ⟨⟨y,y⟩,x⟩ → y  if z · y ⇒ w
  ⟨⟨⟨z,z⟩,⟨y,w⟩⟩,⟨z,y⟩⟩ · x → w  if ⟨w,w⟩ · z ⇒ x  when |⟨w,w⟩| < |⟨⟨⟨z,z⟩,⟨y,w⟩⟩,⟨z,y⟩⟩|
  ⟨w,z⟩ · ⟨⟨y,y⟩,x⟩ → y  if x · u ⇒ z, v · ⟨u,y⟩ ⇒ w, x · x ⇝ v  when |⟨u,y⟩| < |⟨⟨y,y⟩,x⟩|, |v| < |⟨⟨y,y⟩,x⟩|
  ⟨⟨⟨x,x⟩,w⟩,z⟩ · ⟨⟨y,y⟩,x⟩ → y  if x · u ⇒ z, u · y ⇒ w  when |u| < |⟨⟨⟨x,x⟩,w⟩,z⟩|
  ⟨⟨u,⟨w,z⟩⟩,y⟩ · x → z  if ⟨z,z⟩ · v ⇒ x, v · w ⇒ y, v · v ⇝ u  when |⟨z,z⟩| < |⟨⟨u,⟨w,z⟩⟩,y⟩|, |v| < |⟨⟨u,⟨w,z⟩⟩,y⟩|
  ⟨w,⟨x,z⟩⟩ · ⟨⟨y,y⟩,x⟩ → y  if ⟨x,x⟩ · u ⇒ w, z · y ⇒ u  when |⟨x,x⟩| < |⟨w,⟨x,z⟩⟩|, |u| < |⟨w,⟨x,z⟩⟩|
  ⟨⟨⟨z,z⟩,w⟩,⟨z,y⟩⟩ · x → u  if ⟨u,u⟩ · z ⇒ x, y · u ⇒ w  when |⟨u,u⟩| < |⟨⟨⟨z,z⟩,w⟩,⟨z,y⟩⟩|
x = y · ((((z · z) · x) · w) · (((u · u) · y) · w)) fails at x = g0, y = g2, z = g4, w = g1, u = g3. Below, trees and products are mirrored. -/
set_option maxRecDepth 9999
set_option genSizeOf false
set_option genInjectivity false
namespace submission
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
open Nat renaming lt_of_le_of_lt→ly,le_trans→lx,le_of_eq→lq
open T Nat
set_option autoImplicit true
abbrev C:=False
noncomputable abbrev p:=c zero
def E(a b:T):=a=b
def Er:E H H:=rfl
def Eb:(¬E H I→C)→E H I:=Classical.byContradiction
def E.s:E H I→E I H:=Eq.symm
def E.t:E H I→E I L→E H L:=Eq.trans
def E.u(e:E H I)(f:E L I):E H L:=Eq.trans e f.symm
def E.v(e:E I H):E I L→E H L:=Eq.trans e.symm
def E.l(e:E (c H L S) (c I Y J)):E L Y:=T.noConfusion e λ_ e _=>e
def E.r(e:E (c H L S) (c I Y J)):E S J:=T.noConfusion e λ_ _=>id
def E.z(e:E I S):E L Y→E (c H I L) (c H S Y):=congr (congrArg _ e)
def E.a(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).l
def E.b(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).r
noncomputable def tag:T→Nat:=T.rec (λi=>succ (i.add i)) λi _ _ _ _=>i.add i
def E.x(e:E H I):(tag H).beq (tag I)=false→C:=(ne_of_beq_eq_false · (congrArg tag e))
def O{r:Prop}:C→r:=False.elim
abbrev Rel:=Prop→T→T→T→Prop
def W(P:Nat→Prop):=∃k,∀n,Nat.le k n→P n
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _ a b=>succ (max a b)
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ _ _=>succ_pos _
def ml:m I<m (c H I L):=succ_le_succ (Nat.le_max_left _ _)
def mr:m L<m (c H I L):=succ_le_succ (Nat.le_max_right _ _)
def D(k:Nat)(a b:T):=Nat.le ((m a).add k) (m b)
abbrev Le:=D zero
abbrev Lt:=D zero.succ
def Z:D zero H H:=le.refl
def dn(h:D H I S)(l:m L<m I):D H.succ L S:=lx (Nat.add_lt_add_right l H) h
def D.l(h:D H (c I L S) Y):D H.succ L Y:=dn h ml
def D.r(h:D H (c I L S) Y):D H.succ S Y:=dn h mr
def D.v:D H I L→D zero I L:=le_of_add_right_le
def Zl(h:D zero.succ I H→C):D zero H I:=Nat.le_of_not_lt h
def Zt(h:D zero I H→C):D zero.succ H I:=Nat.lt_of_not_le h
def E.d(e:E H I):D zero I H:=lq (congrArg m e.symm)
def D.e(h:D H I S)(e:E I L):D H L S:=Eq.subst (motive:=(D H · S)) e h
def D.i(h:D H I S)(e:E L I):D H L S:=Eq.subst (motive:=(D H · S)) e.symm h
def D.t(h:D H L Y)(l:D (succ I) S L):D H.succ S Y:=dn h (ly (le_add_right _ I) l)
def D.u(h:D H I S)(l:D zero L I):D H L S:=lx (Nat.add_le_add_right l H) h
def D.w(h:D (succ H) I L):D zero.succ I L:=ly (le_add_right _ H) h
def D.f{r:Prop}(h:D (succ H) I I):r:=O (Nat.not_lt.2 (le_add_right _ H) h)
def D.h(h:D H J Y)(e:E J (c I L S)):=(h.e e).l
def D.k(h:D H J Y)(e:E J (c I L S)):=(h.e e).r
def D.o{r:Prop}(h:D H Y S)(e:E Y (c I S L)):r:=(h.h e).f
def D.s{r:Prop}(h:D H Y S)(e:E Y (c I L S)):r:=(h.k e).f
def D.d{r:Prop}(h:D (succ H) L I)(e:E L I):r:=(h.e e).f
def D.F{r:Prop}(h:D (succ H) L I)(e:E I L):r:=(h.i e).f
noncomputable def w(a):=Nat.pow 2 (m a)
noncomputable def rk:T→Nat:=T.rec (λ_=>zero) λ_ a b _ _=>(w a).add (w b)
def Q(x y a b):=Nat.lt (rk (p x y)) (rk (p a b))
def w0(a):Nat.lt zero (w a):=Nat.two_pow_pos _
def w1:Nat.le H I→(Nat.pow 2 H).le (Nat.pow 2 I):=Nat.pow_le_pow_right Nat.two_pos
def w2(h:Nat.lt (m H) (m L))(l:Nat.lt (m I) (m L)):((w H).add (w I)).le (w L):=Nat.le_of_mul_le_mul_right (lx (lq (Nat.add_mul ..)) (lx (Nat.add_le_add (w1 h) (w1 l)) (lq (Nat.mul_two _).symm))) Nat.two_pos
def w3(a):(rk a).le (w a):=a.rec (λ_=>Nat.zero_le _) λ_ _ _ _ _=>w2 ml mr
def D.q(h:Lt H S)(l:Lt I S):Q H I L S:=ly (w2 h l) (Nat.lt_add_of_pos_left (w0 L))
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
noncomputable def V:T→Prop×(T→Prop):=(measure rk).wf.fix λt=>T.casesOn (motive:=λt=>(∀s,Nat.lt (rk s) (rk t)→Prop×(T→Prop))→Prop×(T→Prop)) t (λ_ _=>(True,λ_=>C)) λi a b v=>let f o:=∀K:Rel,(∀q x y h (l:Q x y a b),(v _ l).2 h∨q∧E h (p x y)∧(v _ l).1→K q x y h)→R K a b o;let n:=(v a (ly (w3 a) (Nat.lt_add_of_pos_right (w0 b)))).1∧ (v b (ly (w3 b) (Nat.lt_add_of_pos_left (w0 a)))).1;(n∧(i=zero→∀o,¬f o),λo=>n∧f o)
def N(t):=(V t).1
def X(q:Prop)(a b o):=(V (p a b)).2 o∨q∧E o (p a b)∧N (p a b)
def F(a b o):=∀K:Rel,(∀⦃q x y h⦄,Q x y a b→X q x y h→K q x y h)→R K a b o
def Vc(i a b):V (c i a b)=((N a∧N b)∧(i=zero→∀o,¬F a b o),λo=>(N a∧N b)∧F a b o):=WellFounded.fix_eq ..
def Ng:N (g H):=Eq.mpr (congrArg Prod.fst (WellFounded.fix_eq ..)) trivial
attribute [irreducible] V
def Nc:N (c H I L)↔(N I∧N L)∧(H=zero→∀o,¬F I L o):=.of_eq (congrArg Prod.fst (Vc H I L))
def Vh:(V (p H I)).2 L↔(N H∧N I)∧F H I L:=.of_eq (congrArg (·.2 L) (Vc zero H I))
def N.l(h:N (c H I L)):N I:=(Nc.1 h).1.1
def N.r(h:N (c H I L)):N L:=(Nc.1 h).1.2
def N.e(h:N H)(e:E H I):N I:=Eq.subst e h
def N.k{r:Prop}(h:N (p H I))(f:F H I L):r:=O ((Nc.1 h).2 rfl L f)
def X.n(h:X H I L S):N I∧N L:=h.elim (λh=>(Vh.1 h).1) λh=>(Nc.1 h.2.2).1
def A(n q a b o):=Nat.lt (rk (p a b)) n∧X q a b o∧N o
def A.o(h:A H I L S Y):N Y:=h.2.2
def A.a(h:A H I L S Y):N L:=h.2.1.n.1
def A.b(h:A H I L S Y):N S:=h.2.1.n.2
class Closed:Prop where closed{n a b o}:R (A n) a b o→N a→N b→N o
variable [Closed]
def Xo(n:Nat):∀q a b o,Nat.lt (rk (p a b)) n→X q a b o→N o:=n.rec (λ_ _ _ _ l=>(Nat.not_lt_zero _ l).elim) λ_ i _ _ _ _ l h=>h.elim (λh=>(Vh.1 h).1.elim (Closed.closed ((Vh.1 h).2 _ λ_ _ _ _ r s=>have l:=Nat.lt_of_lt_of_le r (le_of_lt_succ l);⟨l,s,i _ _ _ _ l s⟩))) λh=>Eq.subst h.2.1.symm h.2.2
def X.a(h:X I L S Y)(l:Nat.lt (rk (p L S)) H):A H I L S Y:=⟨l,h,Xo _ _ _ _ _ l h⟩
def A.f(h:A H C I L S):F I L S:=(Vh.1 (h.2.1.resolve_right And.left)).2
def A.d(h:A (succ H) C I L S):R (A H) I L S:=h.f _ λ_ _ _ _ r s=>s.a (Nat.lt_of_lt_of_le r (le_of_lt_succ h.1))
def A.w(h:A H I L S Y):A (succ H) I L S Y:=⟨le.step h.1,h.2⟩
def A.y{r:Prop}(h:A H I L S Y)(x:E Y (p L S)→C)(y:A H C L S Y→C):r:=O<|h.2.1.elim (λv=>y ⟨h.1,.inl v,h.o⟩) λv=>x v.2.1
def A.s(h:A H C I L S):A H True I L S:=⟨h.1,h.2.1.imp_right (·.1.elim),h.o⟩
def A.m(h:A H I L S Y)(l:N (p L S)):E Y (p L S):=Eb λe=>h.y e λh=>l.k h.f
def U(n):=∀⦃a b o x⦄,A n C a b o→A n C a b x→E o x
def A.v(h:A H I L S Y)(u:U H)(f:F L S J):E Y J:=Eb λe=>h.y (λe=>(h.o.e e).k f) λl=>e (u l (X.a (.inl (Vh.2 ⟨h.2.1.n,f⟩)) h.1))
def A.q(h:A H L Y J M)(u:U H)(l:A I S Y J K):E M K:=Eb λe=>l.y (λv=>e (Eq.trans (h.m (l.o.e v)) v.symm)) λl=>e (h.v u l.f)
def A.z(h:A zero H I L S):C:=Nat.not_lt_zero _ h.1
def total(x:N H)(y:N I):∃o,X True H I o:=(Classical.em (∃o,F H I o)).elim (λh=>h.imp λ_ f=>.inl (Vh.2 ⟨⟨x,y⟩,f⟩)) λh=>⟨_,.inr ⟨trivial,rfl,Nc.2 ⟨⟨x,y⟩,λ_ o f=>h ⟨o,f⟩⟩⟩⟩
def G:={t//N t}
noncomputable def op(a b:G):G:=⟨_,Xo _ _ _ _ _ le.refl (total a.2 b.2).choose_spec⟩
def atom(a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=⟨_,λ_=>(total a.2 b.2).choose_spec.a⟩
noncomputable def gen(i:Nat):G:=⟨g i,Ng⟩
def ext{a b:G}:E a.1 b.1→a=b:=Subtype.ext
def A.u(h:A H C I L S):R (A H) I L S:=h.w.d
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=Eq.subst (motive:=(A H I · S Y)) e h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=Eq.subst (motive:=(A H I L · Y)) e h
abbrev Ag n(K:Rel→T→T→T→Prop):=∀{a b o x},A (succ n) C a b o→A (succ n) C a b x→¬E o x→K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat→Prop}(a b:G)(h:W λn=>A n True a.1 b.1 (op a b).1→P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat→Prop}(h:∀n,P n):W P:=⟨zero,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
theorem infinite:∃f:Nat→G,∀i j:Nat,f i=f j→i=j:=⟨gen,λ_ _ e=>T.noConfusion (congrArg (·.1) e) id⟩
def val{a b:G}(e:a=b):E a.1 b.1:=congrArg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x y},E a (p x (p o o))→E b (p (p y x) (p (p o y) (p x x)))→C
abbrev C1(K:Rel)(a b o:T):=E a (p (p b b) (p b b))→E o b→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z u},E a (p x (p o o))→E b (p y (p (p o z) u))→K C z x y→K True x x u→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},E a (p x (p o o))→E b (p (p y x) (p z (p x x)))→K C o y z→C
abbrev C4(K:Rel)(a b o:T):=∀{x y},let B:=p (p x y) (p (p o x) (p y y));E b B→K C y (p o o) a→Lt (p o o) B→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z u v},let B:=p x (p o o);E a B→E b (p y z)→K C u x y→K C (p o u) v z→K True x x v→Lt (p o u) B→Lt v B→C
abbrev C6(K:Rel)(a b o:T):=∀{x y z u},E a (p x (p o o))→E b (p y (p z (p x x)))→K C u x y→K C o u z→Lt u (p y (p z (p x x)))→C
abbrev C7(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p (p o y) z);E b B→K C u (p o o) a→K C y u x→K True u u z→Lt (p o o) B→Lt u B→C
abbrev C8(K:Rel)(a b o:T):=∀{x y z u},let B:=p (p y x) z;E a (p x (p o o))→E b B→K C u (p x x) z→K C o y u→Lt (p x x) B→Lt u B→C
abbrev C9(K:Rel)(a b o:T):=∀{x y z},let B:=p (p x y) (p z (p y y));E b B→K C y (p o o) a→K C o x z→Lt (p o o) B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C6 K a b o→C7 K a b o→C8 K a b o→C9 K a b o→C⟩
def D.P(h:D (succ H) I S)(i)(l:D (succ H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (succ H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D zero L L:=Z
def D.y(h:Le H L)(l:Lt I S):Q H I L S:=Nat.add_lt_add_of_le_of_lt (w1 h) (Nat.pow_lt_pow_right le.refl l)
def Q.t(h:Q H I L S):Q H I S L:=Nat.lt_of_lt_of_eq h (Nat.add_comm (w L) (w S))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (a.e c).r.l) (λc d=>I (b.e d.s)) (λc d e f=>I (a.e c).r.l) (λc d e=>I e.a) (λc d e=>I d.b.l) (λc d e f g h i=>I f.a.l) (λc d e f g=>I f.a) (λc d e f g h=>I d.b.l) (λc d e f g h=>I f.a) (λc d e f=>I e.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y z:T}{n n0 n1 n2:Nat}
abbrev A.k16(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p x y) (p (p o x) (p y y)))→P
abbrev A.k7(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o y) z))→P
abbrev A.k22(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)→P
abbrev A.k11(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x (p o o))→E b (p y (p (p o z) u))→P
abbrev A.k21(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x (p o o))→E b (p (p y x) (p z (p x x)))→P
abbrev A.k8(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x (p o o))→E b (p y (p z (p x x)))→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x (p o o))→E b (p (p y x) z)→P
abbrev A.k19(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x (p o o))→E b (p y (p z (p x x)))→A n C o u z→P
abbrev A.k12(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p (p o y) z))→A n C u (p o o) a→P
abbrev A.k6(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p (p x y) (p z (p y y)))→A n C y (p o o) a→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p x y) (p z (p y y)))→P
abbrev A.k20(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p y (p z z)))→P
abbrev A.k10(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x (p o o))→E b (p y z)→A n C u x y→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x},E a (p x (p o o))→P
abbrev A.k9(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p (p x y) (p z (p y y)))→A n C o x z→P
abbrev A.k14(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p y (p z z)))→A n C o u y→P
abbrev A.k17(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x y) z)→A n C o x u→P
abbrev A.k18(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p (p o y) z))→A n C y u x→A n True u u z→P
abbrev A.k13(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x (p o o))→E b (p (p y x) z)→A n C o y u→P
abbrev A.k4(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p (p o y) z))→A n C y u x→P
abbrev A.k2(_:A I L a b o) n:=∀{P:Prop}{x},A n C x (p o o) a→P
abbrev A.k15(_:A I L a b o) n:=∀{P:Prop}{x y z},let B:=p (p x y) (p z (p y y));E b B→A n C y (p o o) a→Lt (p o o) B→P
set_option maxHeartbeats 0
def R0:F (p a (p b b)) (p (p o a) (p (p b o) (p a a))) b:=λ_ Y I _ _ _ _ _ _ _ _ _=>I Er Er
def R1:F (p (p a a) (p a a)) a a:=λ_ Y _ I _ _ _ _ _ _ _ _=>I Er Er
def R2:A n0 C x a o→A n1 True a a y→F (p a (p b b)) (p o (p (p b x) y)) b:=λa b _ Y _ _ I _ _ _ _ _ _ _=>I Er Er (Y (Z.r.l.r.v.y Z.l).t a.2.1) (Y (Z.l.q Z.l).t b.2.1)
def R3:A n0 C b o x→F (p a (p b b)) (p (p o a) (p x (p a a))) b:=λa _ Y _ _ _ I _ _ _ _ _ _=>I Er Er (Y (Z.r.l.v.y Z.l.l.w) a.2.1)
def R4:let B:=p (p b o) (p (p x b) (p o o));A n0 C o (p x x) a→Lt (p x x) B→F a B x:=λa b _ Y _ _ _ _ I _ _ _ _ _=>I Er (Y (Z.l.r.w.q b) a.2.1) b
def R5:let B:=p a (p b b);A n0 C y a o→A n1 C (p b y) z x→A n2 True a a z→Lt (p b y) B→Lt z B→F B (p o x) b:=λa b c d e _ Y _ _ _ _ _ I _ _ _ _=>I Er Er (Y (d.r.w.q Z.l).t a.2.1) (Y (d.q e).t b.2.1) (Y (Z.l.q Z.l).t c.2.1) d e
def R6:A n0 C y a o→A n1 C b y x→Lt y (p o (p x (p a a)))→F (p a (p b b)) (p o (p x (p a a))) b:=λa b c _ Y _ _ _ _ _ _ I _ _ _=>I Er Er (Y (c.q Z.r.r.l.w) a.2.1) (Y (Z.r.l.v.y c) b.2.1) c
def R7:let B:=p b (p (p o x) y);A n0 C z (p o o) a→A n1 C x z b→A n2 True z z y→Lt (p o o) B→Lt z B→F a B o:=λa b c d e _ Y _ _ _ _ _ _ _ I _ _=>I Er (Y (e.q d) a.2.1) (Y (Z.r.l.r.w.q e) b.2.1) (Y (e.q e) c.2.1) d e
def R8:let B:=p (p o a) x;A n0 C y (p a a) x→A n1 C b o y→Lt (p a a) B→Lt y B→F (p a (p b b)) B b:=λa b c d _ Y _ _ _ _ _ _ _ _ I _=>I Er Er (Y (d.q c) a.2.1) (Y (Z.r.l.v.y Z.l.l.w) b.2.1) c d
def R9:let B:=p (p b o) (p x (p o o));A n0 C o (p y y) a→A n1 C y b x→Lt (p y y) B→F a B y:=λa b c _ Y _ _ _ _ _ _ _ _ _ I=>I Er (Y (Z.l.r.w.q c) a.2.1) (Y (c.l.w.q Z.l.l.w) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt o a
def S1 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def S3 n:=∀⦃a b o x⦄,A n C a b o→A n True x x b→E b o
def S4 n:=∀⦃a b o x⦄,A n C a b b→A n C (p a o) x x→E a o
def S5 n:=∀⦃a b o x y⦄,A n C a b o→A n C (p b x) y y→E b o
def S6 n:=∀⦃a b o x⦄,A n C a b o→A n C x a (p (p (p b b) (p b b)) (p (p b b) (p b b)))→C
def L0(I0:S0 n):S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>(b.k c).l.f;have d:a.k2 n:=(λd=>O<|have e:d.k3:=λe=>(e.l.b e.r).d.l.f;have f:d.k4 n:=λf g=>((I0 g).h (f.l.v f.r)).r.f;d.u (λ_=>e) (λ_ g=>b.o g) (λ_=>f) (λ_=>e) e (λ_ g h _ i j k=>
  have l:=((j.r.t (I0 h)).i g.l).u b;i.y (λm=>((k.h m).P 0 (l.P 0 l)).f) λm=>have o:m.k5:=λo p=>(o.a p).d.r.f;have p:m.k6 n:=λp q=>((I0 q).h p).r.f;m.u o (λq=>q.d.l.l.f) (λq r=>(q.b r).l.d.l.f) o p (λq r s t _ u=>((u.r.t (I0 s)).n.P 0 (u.t (I0 t))).F (q.v r)) (λq r _ s=>
  (I0 s).F (q.b r).l) (λq r _ _ _ s=>(s.t (I0 r)).d q) o p) (λ_ g h _ i=>((((I0 h).P 0 (I0 h)).e (Er.z (g.l.v g.r))).t i).f) (λg _=>f g) (λ_ g h i=>((b.t (I0 i)).t (I0 h)).F g.r) e);a.d c (λe f=>(b.h e).l.F f) c c (λ_=>d) c c (λ_=>d) c λ_=>d
def L1(J0:S0 (succ n)):S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.l.t (J0 c)).f
def L2(I0:S0 n)(J0:S0 (succ n))(I2:U n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e=>have f:b.k1:=λf=>O<|c (d.b f).l;have g:b.k7:=λg=>O<|c (e.b g).l.l;b.d f (λh=>((d.a h).d.l.h e).r.f) f f g f f g f λh i=>((I0 i).h d).d (e.a h).r;
 have A1:Ag n C1:=λa b c=>λd e=>have f:b.k1:=λf=>O<|c (e.t (d.b f).l);have g:b.k6 n:=λg h=>(((I0 h).h d).l.h g).r.f;b.d f (λ_ h=>c (e.u h)) f f g f f (λh i _ _ _ j=>((j.t (I0 i)).h d).l.d h) f g;
 have A2:Ag n C2:=λa b c=>λd e f _=>have g:b.k1:=λg=>O<|c (d.b g).l;have h:b.k7:=λh=>O<|c (e.b h).l.l;b.d g (A1 b a (c ·.s)) g g h g g h g λi j k=>((((((I0 f).k (e.a i)).t (I0 j)).t (J0 b)).t (I0 k)).i (e.b i).l).r.f;
 have A3:Ag n C3:=λa b c=>λd e f=>have g:b.k1:=λg=>O<|c (d.b g).l;have h:b.k6 n:=λh i=>((I0 i).h d).d (e.a h).r;b.d g (A1 b a (c ·.s)) g g h g g (λi j k _ _ l=>have m:=l.z.r.l.r.t (I0 k);have o:=(m.i (e.a i)).r;(m.n.P 0 ((((l.t (I0 j)).k d).l.t (I0 f)).n.P 0 (o.P 0 o))).d (Er.z (e.b i))) g h;
 have A4:Ag n C4:=λa b c=>λd e _=>have f:b.k7:=λf=>O<|c (d.b f).l.l;have g:b.k8:=λg h=>((I0 e).h g).F (d.b h).r.l;b.d (λ_=>f) (A1 b a (c ·.s)) (λ_=>f) g f (λh i j _ _ k=>(((k.r.t (I0 j)).i (d.a i)).r.t (I0 e)).d h) g f (λh i=>((I0 e).h h).F (d.a i).r) λh _ i _=>
  have j:=(d.b h).l;have k:=(d.a h).l;have l:e.k7:=λl=>((J0 a).h l.r).l.f;have m:e.k3:=λm=>(m.l.b m.r).d.l.f;e.u (λ_=>l) (λ_ o=>(((((I0 i).i j).l.P 0 ((I0 i).i j).l).i o).t (J0 b)).f) (λ_=>l) (λ_=>m) l (λo p _ q r=>O<|have s:i.k7:=(λs=>
  ((k.t s).d.r.l.l.i j).r.f);have t:i.k9 n:=(λt u=>have v:=k.t t;O<|have w:u.k1:=λw=>have x:=v.v (j.t w).r;((x.r.u x.l).l.s.d.i x.l).l.f;have x:u.k6 n:=λx y=>((((I0 y).i j).r.h v).l.h x).r.f;u.u w (λy=>(v.a (j.t y).r).s.d.l.f) w w x w w (λy z _ _ _ A=>
  (((A.t (I0 z)).i j).r.h v).l.d y) w x);have u:i.k1:=(λu=>have v:=(((J0 b).k u).l.i j).l;open T in O<|have w:q.k3:=(λw=>r.y (λx=>((w.b x).u (w.a x)).r.s.d.l.f) λx=>have y:x.k5:=λy z=>(y.a z).d.r.f;have z:x.k6 n:=λz A=>((I0 A).h z).r.f;x.u y (λA=>
  A.d.l.l.f) (λA B=>((w.a (A.b B).l).t w).l.d.l.f) y z (λA B C D _ E=>((E.r.t (I0 C)).n.P 0 (E.t (I0 D))).F (A.v B)) (λA B=>have C:=w.v (A.b B).r;(C.r.u C.l).r.s.d.l.f) (λA B _ _ _ C=>(C.t (I0 B)).d A) y z);have x:q.k4 n:=(λx y=>r.y (λz=>
  ((I0 y).h ((x.a z).u (x.b z))).r.f) λz=>have A:z.k5:=λA B=>(A.a B).d.r.f;have B:z.k6 n:=λB C=>((I0 C).h B).r.f;z.u A (λC=>C.d.l.l.f) (λC D=>(x.a (C.b D).l).d.o x) A B (λC D E F _ G=>((G.r.t (I0 E)).n.P 0 (G.t (I0 F))).F (C.v D)) (λC D _ E=>
  (I0 E).F (C.b D).l) (λC D _ _ _ E=>(E.t (I0 D)).d C) A B);q.u (λ_=>w) (λy z=>(v.P 0 v).d (((p.r.t z).z (p.r.t z)).u y.l)) (λ_=>x) (λ_=>w) w (λy _ _ _ z _ A=>have B:=((((A.z.l.i y.l).t (J0 b)).k u).l.i j).l;((A.h (z.m ((e.a.e o).r.e (y.l.z y.l)))).P 0 (B.P 0 B).n.n).d (Er.z (p.r.z p.r))) (λ_ y z _ A=>
  r.y (λB=>((((I0 z).P 0 (I0 z)).e (Er.z ((y.a B).u (y.b B)))).t A).f) λB=>have C:B.k5:=λC D=>(C.a D).d.r.f;have D:B.k6 n:=λD E=>((I0 E).h D).r.f;B.u C (λE=>E.d.l.l.f) (λE F=>(y.a (E.b F).l).d.o y) C D (λE F G J _ K=>((K.r.t (I0 G)).n.P 0 (K.t (I0 J))).F (E.v F)) (λE F _ G=>
  (I0 G).F (E.b F).l) (λE F _ _ _ G=>(G.t (I0 F)).d E) C D) (λy _=>x y) (λy _ z A=>have B:=((J0 a).e p.r).t (I0 A);O<|have C:z.k3:=λC=>((y.l.t C.l).b (y.l.t C.r)).d.l.f;have D:z.k4 n:=λD E=>((I0 E).h (D.l.v D.r)).r.f;z.u (λ_=>C) (λE=>
  (B.h E).l.l.F y.l) (λ_=>D) (λ_=>C) C (λE F _ G _ J=>(((((((I0 G).i (y.l.t F.r)).t (J0 a)).e p.r).t (I0 A)).e E).t J).f) (λ_ E F _ G=>((((I0 F).P 0 (I0 F)).e (Er.z (E.l.v E.r))).t G).f) (λE _=>D E) (λE F G J=>(((B.k E).l.t (I0 J)).t (I0 G)).F (y.l.t F.r)) C) w);i.u (λ_=>s) (λ_ v=>
  ((j.t v).u k).s.d.r.f) (λ_=>s) (λ_=>t) s u u s u λv _=>t v) (λ_ o p _ q=>((((I0 p).P 0 (I0 p)).e (Er.z (o.l.v o.r))).t q).f) l (λ_ o p _ _ q=>((((I0 p).P 0 (I0 p)).e ((o.r.v o.l).z Er)).t q).f) m;
 have A5:Ag n C5:=λa b c=>λd e f g _ h _=>have i:b.k1:=λi=>O<|c (d.b i).l;have j:b.k6 n:=λj k=>(((h.r.t (I0 f)).k (e.a j)).t (I0 k)).d d;b.d i (A1 b a (c ·.s)) i i j i i (λk l _ _ _ m=>(((((h.r.t (I0 f)).n.P 0 (h.t (I0 g))).e (e.v k)).t m).t (I0 l)).d d) i j;
 have A6:Ag n C6:=λa b c=>λd e _ f _=>have g:b.k1:=λg=>O<|c (d.b g).l;have h:b.k6 n:=λh i=>((I0 i).h d).d (e.b h).r.l;b.d g (A1 b a (c ·.s)) g g h g g (λi j k _ _ l=>have m:j.k7:=λm=>((J0 b).h m.r).l.f;have o:j.k3:=λo=>(o.l.b o.r).d.l.f;have p:j.k1:=(λp=>
  have q:=(l.k p).l.e d;((l.z.r.l.r.t (I0 k)).n.n.P 0 ((q.r.l.t (I0 f)).n.n.n.P 0 (q.l.P 0 q.l))).d (Er.z (e.b i)));j.u (λ_=>m) (λ_ q=>(((I0 f).h (e.b i).l).i (d.b q)).l.f) (λ_=>m) (λ_=>o) m p p m p o) g h;
 have A7:Ag n C7:=λa b c=>λd e f _ _ g=>have h:b.k7:=λh=>O<|c (d.b h).l.l;b.d (λ_=>h) (A1 b a (c ·.s)) (λ_=>h) (A3 b a (c ·.s)) h (A5 b a (c ·.s)) (A6 b a (c ·.s)) h (λi j k l=>((g.z.r.l.r.t (I0 f)).P 0 ((((g.t (I0 e)).k i).l.t (I0 l)).t (I0 k)).n.n).d (Er.z (d.b j).s)) λi j k=>
  ((((((I0 f).k (d.a i)).t (I0 j)).t (J0 b)).t (I0 k)).i (d.b i).l).r.f;
 have A8:Ag n C8:=λa b c=>λd e=>O<|have f:b.k1:=λf=>O<|c (d.b f).l;have g:b.k6 n:=λg h=>((I0 h).h d).d (e.a g).r;b.d f (A1 b a (c ·.s)) f f g f f (A7 b a (c ·.s)) f g;
 have A9:Ag n C9:=λa b c=>λd e=>O<|have f:b.k6 n:=(λf g=>have h:=(d.a f).r;O<|have i:e.k7:=λi=>((J0 a).h i.r).l.f;have j:e.k3:=λj=>(j.l.b j.r).d.l.f;e.u (λ_=>i) (λk l=>have m:g.k7:=λm=>((J0 b).h m.r).l.f;have o:g.k8:=λo p=>(((J0 b).k p.r).l.i (k.a (h.t o))).l.F l;g.u (λ_=>m) (λp _=>
  c (k.a (h.t p)).l.l) (λ_=>m) o m (λp _ _ _ q _ r=>have s:=k.a (h.t p);r.d ((q.m (e.a.e (k.t (s.z s)))).t (Er.z (s.v (l.s.z l.s))))) o m (λp q=>(((J0 b).k q.l).i (k.a (h.t p))).l.F l) λp=>(p.l.b p.r).d.l.f) (λ_=>i) (λ_=>j) i (λk l _ m o _ p=>
  have q:=l.r;have r:g.k7:=λr=>((J0 b).h r.r).l.f;have s:g.k3:=λs=>(s.l.b s.r).d.l.f;g.u (λ_=>r) (λt=>have u:=k.v (h.t t);p.d ((o.m (e.a.e (k.t (Er.z (u.r.u u.l))))).u (Er.z (u.r.u u.l)))) (λ_=>r) (λ_=>s) r (λt u _ v w=>have x:=(k.a (h.t t)).s;have y:=o.q I2 ((w.i x).j x);open T in O<|have z:m.k3:=(λz=>
  o.y (λA=>((z.b A).u (z.a A)).r.s.d.l.f) λA=>have B:A.k5:=λB C=>(B.a C).d.r.f;have C:A.k6 n:=λC D=>((I0 D).h C).r.f;A.u B (λD=>D.d.l.l.f) (λD E=>((z.a (D.b E).l).t z).l.d.l.f) B C (λD E F G _ J=>((J.r.t (I0 F)).n.P 0 (J.t (I0 G))).F (D.v E)) (λD E=>
  have F:=z.v (D.b E).r;(F.r.u F.l).r.s.d.l.f) (λD E _ _ _ F=>(F.t (I0 E)).d D) B C);have A:m.k4 n:=(λA B=>o.y (λC=>((I0 B).h ((A.a C).u (A.b C))).r.f) λC=>have D:C.k5:=λD E=>(D.a E).d.r.f;have E:C.k6 n:=λE F=>((I0 F).h E).r.f;C.u D (λF=>
  F.d.l.l.f) (λF G=>(A.a (F.b G).l).d.o A) D E (λF G J K _ L=>((L.r.t (I0 J)).n.P 0 (L.t (I0 K))).F (F.v G)) (λF G _ J=>(I0 J).F (F.b G).l) (λF G _ _ _ J=>(J.t (I0 G)).d F) D E);m.u (λ_=>z) (λB C=>have D:=B.l;have E:=q.t C;have F:v.k5:=(λF G=>
  ((q.t (C.t (y.t G))).d.l.r.h (F.l.v D)).F E);have G:v.k6 n:=λG J=>(((I0 J).l.h D).h (y.t G)).r.f;v.u F (λ_ J=>c ((E.t y).u (u.r.t J))) (λJ K _ L=>(((L.m (m.a.e (J.l.z (B.r.t (D.v J.l))))).d.l.i (D.v J.l)).l.k (y.t K)).r.f) F G (λJ _ _ _ K _ L=>
  have M:=L.h (K.m (m.a.e (J.l.z (B.r.t (D.v J.l)))));have N:=(M.i J.l).t (J0 b);(M.P 0 (N.P 0 N)).d (Er.z (u.r.z u.r))) (λJ K=>((q.t (C.t (y.t K))).d.r.r.l.h (J.l.v D)).F E) (λJ K _ _ _ L=>((L.t (I0 K)).l.h D).d (y.t J)) F G) (λ_=>A) (λ_=>z) z (λB _ _ _ C _ D=>
  have E:=D.h (C.m ((e.a.e k).r.e (B.l.z B.l)));have F:=(E.i B.l).t (J0 a);(E.P 0 (F.P 0 F)).d (Er.z (q.z q))) (λ_ B C _ D=>o.y (λE=>((((I0 C).P 0 (I0 C)).e (Er.z ((B.a E).u (B.b E)))).t D).f) λE=>have F:E.k5:=λF G=>(F.a G).d.r.f;have G:E.k6 n:=(λG J=>
  ((I0 J).h G).r.f);E.u F (λJ=>J.d.l.l.f) (λJ K=>(B.a (J.b K).l).d.o B) F G (λJ K L M _ N=>((N.r.t (I0 L)).n.P 0 (N.t (I0 M))).F (J.v K)) (λJ K _ L=>(I0 L).F (J.b K).l) (λJ K _ _ _ L=>(L.t (I0 K)).d J) F G) (λB _=>A B) (λB _ C D=>have E:=((J0 a).e q).t (I0 D);O<|have F:C.k3:=(λF=>
  ((B.l.t F.l).b (B.l.t F.r)).d.l.f);have G:C.k4 n:=λG J=>((I0 J).h (G.l.v G.r)).r.f;C.u (λ_=>F) (λJ=>(E.h J).l.l.F B.l) (λ_=>G) (λ_=>F) F (λJ K _ L _ M=>(((((((I0 L).i (B.l.t K.r)).t (J0 a)).e q).t (I0 D)).e J).t M).f) (λ_ J K _ L=>
  ((((I0 K).P 0 (I0 K)).e (Er.z (J.l.v J.r))).t L).f) (λJ _=>G J) (λJ K L M=>(((E.k J).l.t (I0 M)).t (I0 L)).F (B.l.t K.r)) F) z) (λ_ t u _ v=>((((I0 u).P 0 (I0 u)).e (Er.z (t.l.v t.r))).t v).f) r (λ_ t u _ _ v=>((((I0 u).P 0 (I0 u)).e ((t.r.v t.l).z Er)).t v).f) s) (λ_ k l _ m=>
  ((((I0 l).P 0 (I0 l)).e (Er.z (k.l.v k.r))).t m).f) i (λ_ k l _ _ m=>((((I0 l).P 0 (I0 l)).e ((k.r.v k.l).z Er)).t m).f) j);b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) f (A5 b a (c ·.s)) (A6 b a (c ·.s)) (A7 b a (c ·.s)) (A8 b a (c ·.s)) f;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c) (A6 a b c) (A7 a b c) (A8 a b c) (A9 a b c)
def L3(I0:S0 n)(I2:U n)(I3:S3 n):S3 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>open T in have d:a.k3:=(λd=>b.y (λe=>((d.b e).u (d.a e)).r.s.d.l.f) λe=>have f:e.k5:=λf g=>(f.a g).d.r.f;have g:e.k6 n:=λg h=>((I0 h).h g).r.f;e.d f (λh=>h.d.l.l.f) (λh i=>
  ((d.a (h.b i).l).t d).l.d.l.f) f g (λh i j k _ l=>((l.r.t (I0 j)).n.P 0 (l.t (I0 k))).F (h.v i)) (λh i=>have j:=d.v (h.b i).r;(j.r.u j.l).r.s.d.l.f) (λh i _ _ _ j=>(j.t (I0 i)).d h) f g);have e:a.k4 n:=(λe f=>b.y (λg=>((I0 f).h ((e.a g).u (e.b g))).r.f) λg=>
  have h:g.k5:=λh i=>(h.a i).d.r.f;have i:g.k6 n:=λi j=>((I0 j).h i).r.f;g.d h (λj=>j.d.l.l.f) (λj k=>(e.a (j.b k).l).d.o e) h i (λj k l m _ o=>((o.r.t (I0 l)).n.P 0 (o.t (I0 m))).F (j.v k)) (λj k _ l=>(I0 l).F (j.b k).l) (λj k _ _ _ l=>
  (l.t (I0 k)).d j) h i);a.d (λ_=>d) (λ_ f=>c f.s) (λ_=>e) (λ_=>d) d (λf g _ h i=>have j:=I3 h i;open T in O<|have k:h.k7:=λk=>(j.v k).d.r.l.l.f;h.u (λ_=>k) (λl=>b.y (λm=>c (g.t ((((g.a m).u (j.t (g.b m))).z j.s).u l.l))) λm=>have o:m.k5:=(λo p=>
  (o.a p).d.r.f);have p:m.k6 n:=λp q=>((I0 q).h p).r.f;m.d o (λq=>q.d.l.l.f) (λq r=>(g.a (q.b r).l).d.o g) o p (λq r s t _ u=>((u.r.t (I0 s)).n.P 0 (u.t (I0 t))).F (q.v r)) (λq r=>have s:=g.v (q.b r).r;O<|c (g.t ((((s.l.u s.r).u j).z j.s).u l.l))) (λq r _ _ _ s=>
  (s.t (I0 r)).d q) o p) (λ_=>k) (λl m=>have o:=j.v m;i.y (λp=>have q:=o.v (j.v p);((q.r.u q.l).r.u l.l).s.d.l.F l.l) λp=>have q:p.k5:=λq r=>(q.a r).d.r.f;have r:p.k6 n:=λr s=>((I0 s).h r).r.f;p.u q (λs=>s.d.l.l.f) (λs t=>(((o.a (j.v (s.b t).l)).t j).t o).l.d.l.f) q r (λs t u v _ w=>
  ((w.r.t (I0 u)).n.P 0 (w.t (I0 v))).F (s.v t)) (λs t=>have u:=o.v (j.v (s.b t).r);((u.r.u u.l).r.u l.l).s.d.l.F l.l) (λs t _ _ _ u=>(u.t (I0 t)).d s) q r) k (λl m o p q=>have r:=l.l;have s:=q.m ((a.a.e f).r.e (r.z r));have t:=j.v m;have u:=(I3 p q).v s;O<|have v:p.k5:=(λv w=>
  (((r.t (s.a w)).d.r.k (v.l.v t)).h u).F r);have w:p.k7:=λw=>((r.t (s.b w)).d.l.l.h u).F r;have x:p.k10 n:=λx y z=>((((t.v (x.l.t (I3 z (i.e (j.t x.l))))).u (s.a y)).u r).s.d.r.h u).F r;p.u v (λy=>((s.v ((t.a y.l).v ((o.i (y.r.t (s.z s))).v I2 R1))).u r).s.d.l.F r) (λ_=>w) v w x x w v λy=>
  ((r.t (s.a y)).b (r.t (s.b y))).d.l.f) (λ_ l m _ o=>i.y (λp=>have q:=(j.v l).v (j.v p);((((I0 m).P 0 (I0 m)).e (Er.z (q.l.u q.r))).t o).f) λp=>have q:p.k5:=λq r=>(q.a r).d.r.f;have r:p.k6 n:=λr s=>((I0 s).h r).r.f;p.u q (λs=>s.d.l.l.f) (λs t=>
  ((j.v l).a (j.v (s.b t).l)).d.o l) q r (λs t u v _ w=>((w.r.t (I0 u)).n.P 0 (w.t (I0 v))).F (s.v t)) (λs t _ u=>(I0 u).F (s.b t).l) (λs t _ _ _ u=>(u.t (I0 t)).d s) q r) k (λ_ l m o=>have p:=j.v l;O<|have q:o.k1:=λq=>(I0 m).o (p.b q);have r:o.k6 n:=(λr s=>
  (((I0 s).h p).l.h r).r.f);o.u q (λs t=>((I0 m).h (p.b s)).F t) q q r q q (λs t _ _ _ u=>((u.t (I0 t)).h p).l.d s) q r) λl _ _ m=>m.l.d (j.v l)) (λ_ f g _ h=>b.y (λi=>((((I0 g).P 0 (I0 g)).e (Er.z ((f.a i).u (f.b i)))).t h).f) λi=>have j:i.k5:=(λj k=>
  (j.a k).d.r.f);have k:i.k6 n:=λk l=>((I0 l).h k).r.f;i.d j (λl=>l.d.l.l.f) (λl m=>(f.a (l.b m).l).d.o f) j k (λl m o p _ q=>((q.r.t (I0 o)).n.P 0 (q.t (I0 p))).F (l.v m)) (λl m _ o=>(I0 o).F (l.b m).l) (λl m _ _ _ o=>(o.t (I0 m)).d l) j k) (λf _=>e f) (λ_ f g _ _ h=>
  b.y (λi=>((((I0 g).P 0 (I0 g)).e (((f.b i).u (f.a i)).z Er)).t h).f) λi=>have j:i.k5:=λj k=>(j.a k).d.r.f;have k:i.k6 n:=λk l=>((I0 l).h k).r.f;i.d j (λl=>l.d.l.l.f) (λl m=>((f.a (l.b m).l).t f).l.d.l.f) j k (λl m o p _ q=>((q.r.t (I0 o)).n.P 0 (q.t (I0 p))).F (l.v m)) (λl m _ o=>
  (I0 o).F (l.b m).l) (λl m _ _ _ o=>(o.t (I0 m)).d l) j k) d
def L4(I0:S0 n)(I2:U n)(I3:S3 n):S4 (succ n):=λ_ _ _ _=>λ_ a=>Eb λb=>open T in have c:a.k7:=λc=>c.d.r.l.l.f;a.d (λ_=>c) (λd _=>b (d.l.u d.r)) (λ_=>c) (λd e f=>have g:=d.l;open T in have h:f.k5:=λh i=>(i.d.l.r.i (e.a h)).l.f;have i:f.k6 n:=(λi j=>
  (((I0 j).h e).l.h i).r.f);f.u h (λj=>(((e.b j).r.u (e.a j).r).u g).s.d.l.F g) (λj k l _=>have m:=e.a j;have o:=(e.b j).r;have p:l.k5:=λp q=>(k.b (m.t q).l).s.d.l.r.o p;have q:l.k4 n:=λq r=>((((I0 r).k ((m.t q).l.v k)).l.l.i o).l.h (m.t q).r).r.f;have r:l.k3:=(λr=>
  (((g.t (m.t r).r).d.r.l.i (k.b (m.t r).l)).l.l.i o).l.F g);l.u p (λs=>((s.d.l.l.i m).l.k k).l.r.f) (λ_=>q) p r (λs t u _ _ v=>((v.r.t (I0 u)).k ((m.t t).l.v k)).l.r.d s) (λ_ s t _ u=>((((I0 t).P 0 (((I0 t).k ((m.t s).l.v k)).l.l.i o).l.n.n.n.n).e (Er.z (m.t s).r)).t u).f) (λs _=>q s) p r) h i (λj k _ l m=>
  have o:=I3 l m;have p:=e.a j;m.y (λq=>((o.v q).d.l.i p).l.s k) λq=>have r:q.k5:=λr s=>(k.b (p.t s).l).d.s ((p.t r).l.v k);have s:q.k6 n:=λs t=>(((I0 t).i p).l.k k).d (k.b (p.t s).l);q.u r (λt=>((k.a (p.t t).l).d.i p).l.o k) (λt u=>(o.v ((g.t (p.t t).r).a (g.t (p.t u).r))).d.l.d o) r s (λt u v _ _ w=>
  have x:=(I0 v).k ((p.t u).l.v k);((((I0 v).P 0 (x.P 0 x)).e (((p.t u).l.v (p.t t).l).z (o.s.z o.s))).t w).r.f) (λt u=>(o.v ((g.t (p.t t).r).b (g.t (p.t u).r))).d.l.s ((p.t t).l.v k)) (λt u _ _ _ v=>(v.t (I0 u)).d t) r s) (λj k=>(k.d.r.r.l.i (e.a j)).l.f) (λj k _ _ _ l=>
  ((l.t (I0 k)).h e).l.d j) h i) c (λd e f g h=>have i:=I3 g h;have j:=d.l;O<|have k:g.k7:=λk=>(i.v k).d.r.l.l.f;have l:g.k5:=λl m=>(i.v m).d.l.r.s (l.l.v e);g.u (λ_=>k) (λm=>h.y (λo=>(((i.v o).v (i.v ((e.a m.l).v ((f.i (m.r.t (o.z o))).v I2 R1)))).u j).s.d.l.F j) λo=>
  have p:o.k5:=λp q=>((j.t p).a (j.t q)).d.r.f;have q:o.k6 n:=λq r=>((I0 r).h q).r.f;o.u p (λr=>(j.t r).d.l.l.F j) (λr s=>(i.v ((j.t r).b (j.t s)).l).d.l.d i) p q (λr s t u _ v=>((v.r.t (I0 t)).n.P 0 (v.t (I0 u))).F ((j.t r).v (j.t s))) (λr s _ t=>
  (I0 t).F ((j.t r).b (j.t s)).l) (λr s _ _ _ t=>(t.t (I0 s)).d r) p q) (λ_=>k) l k (λm o _ p q=>(((I3 p q).s.d.h (q.m (a.a.r.e (d.r.t (m.l.z m.l))))).k (m.l.v e)).s (i.v o)) (λm o=>(i.v o).d.r.r.l.s (m.l.v e)) k l λm _ _ o=>o.l.d (i.v m)) (λd e f g h=>
  have i:=d.l;have j:=g.o;open T in have k:g.k11:=λk l=>have m:=(h.k l).l.l;((h.t (I0 f)).P 0 (m.P 0 m).n).d (Er.z (e.b k).s);have l:g.k6 n:=λl m=>((h.h l).r.t (I0 m)).d e;g.u k (λm=>(I0 f).o (e.a m)) k (λm o p=>have q:=(h.k o).r.l;have r:=(h.h o).l;have s:=e.v m;have t:=s.r.r;have u:p.k8:=(λu v=>
  have w:=(t.t u).l.s;(q.P 0 ((r.k v).r.P 0 (r.k v).r)).d (s.l.s.z (((w.z w).t t).z (w.z w))));have v:p.k6 n:=λv w=>have x:=(r.k v).r.l.t (I0 w);(q.P 0 (x.P 0 x).n.n).F s;p.u u (λw x=>have y:=i.t (t.t w).l;have z:f.k1:=λz=>have A:=o.b z;((A.r.u A.l).t x).s.d.l.d (s.l.v (A.l.v x));have A:f.k3:=(λA=>
  have B:=y.v (i.t A);(B.l.b B.r).d.l.f);f.u z (λB=>(o.a B).l.d.o (t.t w).l) z z A z z (λB _ C=>have D:=y.v (i.t B);((I0 C).h (D.l.v D.r)).r.f) z A) (λw x _ y=>have z:=(t.t w).l;have A:=t.v (z.z z);have B:=y.m (j.e A);(q.P 0 ((r.k x).r.P 0 (r.k x).r)).d (s.l.s.z ((B.u A).z (B.u (z.z z))))) u v (λw _ _ _ x _ y=>
  have z:=(t.t w).l;y.d ((x.m (j.e (t.v (z.z z)))).t (Er.z (z.v (t.t w).r)))) u (λw x _ _ _ y=>have z:=((r.e w).t y).t (I0 x);(q.P 0 (z.P 0 z)).F s) (λw x=>have y:=(r.h x).r.P 0 (r.h x).r;have z:=(t.t w).l.s;(q.n.P 0 (y.P 0 y)).d (s.l.s.z (((z.z z).t t).z (z.z z)))) v) l (λm o p q r s _=>
  have t:=I3 q r;have u:=(e.b m).r;have v:=e.a m;have w:=s.r.t (I0 p);have x:q.k7:=λx=>(t.v x).d.r.l.l.f;have y:q.k8:=λy z=>have A:=s.r.h y.r;((((w.P 0 A).i o).t (I0 f)).P 0 (A.k (t.v z)).r.n.n).d (v.z (y.l.s.z y.l.s));q.u (λ_=>x) (λz=>
  have A:=I3 f (r.e (u.t z.l).l.s);(t.v (r.m (j.e (u.v ((A.t v).z (A.t v)))))).d.l.d (v.v (A.v (i.v ((i.t (u.t z.l).l).t t))))) (λ_=>x) y x (λz A _ B C=>have D:=s.r.h z.r;((((w.P 0 D).i o).t (I0 f)).P 0 (D.k (t.v A)).n).d (v.z ((I3 B C).v ((C.m ((a.b.e e).r.e (z.l.z (u.t z.l)))).t (z.l.s.z z.l.s))))) y x (λz A=>
  have B:=s.r.h z.r;have C:=(B.h (t.v A)).r;((((w.P 0 B).i o).t (I0 f)).P 0 (C.P 0 C).n).d (v.z (z.l.s.z z.l.s))) λz _ _ A=>A.l.d (t.v z)) (λm o _ p q=>have r:=e.v m;have s:=r.r.r;have t:=q.z.r.r.l.n;have u:p.k8:=λu v=>have w:=(s.t u).l.s;(((q.z.r.r.l.n.P 0 ((q.k v).r.P 0 (q.k v).r)).e (r.l.s.z (((w.z w).t s).z (w.z w)))).t h).d o;have v:p.k6 n:=(λv w=>
  have x:=(q.k v).r.l.t (I0 w);(((q.z.r.r.l.P 0 (x.P 0 x).n).i r).t h).d o);p.u u (λw x=>have y:=i.t (s.t w).l;have z:f.k1:=λz=>(o.b z).r.s.d.l.F r.l;have A:f.k3:=λA=>have B:=y.v (i.t A);((x.t B.l).b (x.t B.r)).d.l.f;f.u z (λB=>((o.b B).l.d.h (s.t w).l).F x) z z A z z (λB _ C=>
  have D:=y.v (i.t B);((I0 C).h (D.l.v D.r)).r.f) z A) (λw x _ y=>have z:=(s.t w).l;have A:=s.v (z.z z);have B:=y.m (j.e A);(((t.P 0 ((q.k x).r.P 0 (q.k x).r)).e (r.l.s.z ((B.u A).z (B.u (z.z z))))).t h).d o) u v (λw _ _ _ x _ y=>have z:=(s.t w).l;y.d ((x.m (j.e (s.v (z.z z)))).t (Er.z (z.v (s.t w).r)))) u (λw x _ _ _ y=>
  have z:=((q.e w).t y).t (I0 x);(((t.P 0 (z.P 0 z)).i r).t h).d o) (λw x=>have y:=(q.h x).r.P 0 (q.h x).r;have z:=(s.t w).l.s;(((t.n.P 0 (y.P 0 y)).e (r.l.s.z (((z.z z).t s).z (z.z z)))).t h).d o) v) (λm o _ _ _ p=>(((h.e m).t p).t (I0 o)).d e) (λm o p q=>
  have r:=h.e o;have s:=e.v m;have t:=s.r.r;have u:=r.l.r;have v:=r.l.l;O<|have w:q.k8:=λw x=>have y:=(r.l.l.k x).r;have z:=(t.t w).l.s;(r.l.r.P 0 (y.P 0 y).n).d (s.l.s.z (((z.z z).t t).z (z.z z)));have x:q.k6 n:=λx y=>have z:=(v.k x).r.l.t (I0 y);(u.P 0 (z.P 0 z).n.n.n).F s;q.u w (λy z=>
  have A:=i.t (t.t y).l;have B:f.k5:=λB C=>((A.a (i.t C)).d.r.i (o.a B)).l.f;have C:f.k4 n:=λC D=>have E:=A.v (i.t C);((I0 D).h (E.l.v E.r)).r.f;have D:f.k3:=λD=>have E:=A.v (i.t D);(E.l.b E.r).d.l.f;f.u B (λE=>(o.a E).l.d.o (t.t y).l) (λ_=>C) B D (λE F G _ _ J=>
  have K:=A.a (i.t F);have L:=((J.r.t (I0 G)).i (z.t K)).t (I0 p);have M:=o.v E;(((J.r.t (I0 G)).P 0 (L.h M.r).n.n).P 0 L.n.n).d (((K.s.z s.l).t M.l).z M.r)) (λE F=>((A.b (i.t F)).d.r.l.i (o.a E)).l.f) (λE _=>C E) B D) (λy z _ A=>have B:=(t.t y).l;have C:=t.v (B.z B);have D:=A.m (j.e C);(u.P 0 ((v.k z).r.P 0 (v.k z).r).n).d (s.l.s.z ((D.u C).z (D.u (B.z B))))) w x (λy _ _ _ z _ A=>
  have B:=(t.t y).l;A.d ((z.m (j.e (t.v (B.z B)))).t (Er.z (B.v (t.t y).r)))) w (λy z _ _ _ A=>have B:=((v.e y).t A).t (I0 z);(u.P 0 (B.P 0 B).n).F s) (λy z=>have A:=(v.h z).r.P 0 (v.h z).r;have B:=(t.t y).l.s;(u.P 0 (A.P 0 A)).d (s.l.s.z (((B.z B).t t).z (B.z B)))) x) l) c (λ_ d e f=>
  O<|have g:f.k1:=λg=>(I0 e).o (d.b g);have h:f.k6 n:=λh i=>(((I0 i).h d).l.h h).r.f;f.u g (λi j=>((I0 e).h (d.b i)).F j) g g h g g (λi j _ _ _ k=>((k.t (I0 j)).h d).l.d i) g h) λd _ _ e=>e.l.d d
def L5(I0:S0 n)(I2:U n)(I3:S3 n)(J3:S3 (succ n))(I4:S4 n)(J4:S4 (succ n))(I5:S5 n):S5 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>open T in have d:b.k7:=λd=>d.d.r.l.l.f;b.d (λ_=>d) (λe _=>have f:=e.l;have g:a.k3:=λg=>((f.a g).b (f.b g)).d.l.f;have h:a.k4 n:=(λh i=>
  ((I0 i).h ((f.a h).v (f.b h))).r.f);a.d (λ_=>g) (λ_ i=>c i.s) (λ_=>h) (λ_=>g) g (λi j _ k l=>have m:=f.b j;have o:=I3 k l;have p:=m.u o;have q:=f.t (p.z p);open T in O<|have r:k.k7:=λr=>(m.t (o.v r)).d.r.l.l.F m;k.u (λ_=>r) (λs _=>
  c (f.t ((p.z p).u s.l))) (λ_=>r) (λs t=>have u:=m.t (o.v t);l.y (λv=>have w:=u.v (m.t (o.v v));((w.r.u w.l).r.u s.l).s.d.l.F s.l) λv=>have w:v.k5:=λw x=>(w.a x).d.r.f;have x:v.k6 n:=λx y=>((I0 y).h x).r.f;v.u w (λy=>y.d.l.l.f) (λy z=>
  ((((u.a (m.t (o.v (y.b z).l))).t o).u m).t u).l.d.l.f) w x (λy z _ A B=>(((J3 a (B.e ((I3 A B).u (q.t (y.b z)))).w).s.d.h f).h u).r.F s.l) (λy z=>have A:=u.v (m.t (o.v (y.b z).r));((A.r.u A.l).r.u s.l).s.d.l.F s.l) (λy z _ _ _ A=>(A.t (I0 z)).d y) w x) r (λs t u v w=>
  have x:=s.l;have y:=w.m ((a.a.e i).r.e (x.z x));have z:=o.v t;have A:=I5 u ((k.i (x.z Er)).e o.s);have B:=x.t A;O<|have C:v.k5:=λC D=>((x.t (y.a D)).d.r.h (C.l.v z)).F B;have D:v.k7:=λD=>((x.t (y.b D)).d.l.l.h ((I3 v w).v y)).F x;v.u C (λE=>
  ((x.t (A.t ((m.t z).a (m.t E.l)))).d.h y).F x) (λ_=>D) C D (λE _ _ _ F=>have G:=f.t ((m.t E.l).z (m.t E.l));(((J3 a (F.e ((F.m (a.b.e G)).u G)).w).s.d.h f).h (m.t z)).F B) (λE F=>((x.t (y.b F)).d.r.l.h (E.l.v z)).F B) D C λE=>((x.t (y.a E)).b (x.t (y.b E))).d.l.f) (λs t u=>
  have v:=m.t (o.v t);have w:=s.l;have x:=I5 u ((k.i (w.z Er)).e o.s);l.y (λy=>have z:=v.v (m.t (o.v y));(((z.r.u z.l).u x).u w).s.d.r.l.F w) λy=>have z:y.k5:=λz A=>(z.a A).d.r.f;have A:y.k6 n:=λA B=>((I0 B).h A).r.f;y.u z (λB=>B.d.l.l.f) (λB C=>
  ((w.t (x.t (v.a (m.t (o.v (B.b C).l))))).d.h t).F (w.t x)) z A (λB C _ D E=>(((J3 a (E.e ((I3 D E).u (q.t (B.b C)))).w).s.d.h f).h v).F (w.t x)) (λB C=>have D:=v.v (m.t (o.v (B.b C).r));(((D.r.u D.l).u x).u w).s.d.r.l.F w) (λB C _ _ _ D=>
  (D.t (I0 C)).d B) z A) r (λs t u v=>have w:=o.v t;O<|have x:v.k1:=λx=>(I0 u).o ((m.t w).b (m.t x));have y:v.k6 n:=λy z=>(((I0 z).h w).l.h y).r.f;v.u x (λz A=>have B:=(m.t w).v (m.t z);have C:=B.l.r;have D:=s.l.t C;(((s.l.t (C.t (A.v (I4 (u.e (B.r.t (C.s.z C.s))) ((k.i ((D.u A).z Er)).e o.s))))).d.h s.r).h w).l.F D) x x y x x (λz A _ _ _ B=>
  ((B.t (I0 A)).h w).l.d z) x y) λs _ _ t=>t.l.d (o.v s)) (λ_ i j _ k=>((((I0 j).P 0 (I0 j)).e (Er.z ((f.a i).v (f.b i)))).t k).f) (λi _=>h i) (λ_ i j _ _ k=>((((I0 j).P 0 (I0 j)).e (((f.b i).v (f.a i)).z Er)).t k).f) g) (λ_=>d) (λe f g=>
  have h:=e.l;open T in have i:g.k5:=λi j=>(j.d.l.r.i (f.a i)).l.f;have j:g.k6 n:=λj k=>(((I0 k).h f).l.h j).r.f;g.u i (λk=>(((f.b k).r.u (f.a k).r).u h).s.d.l.F h) (λk l m _=>have o:=f.a k;have p:=(f.b k).r;have q:m.k5:=λq r=>(l.b (o.t r).l).s.d.l.r.o q;have r:m.k4 n:=(λr s=>
  ((((I0 s).k ((o.t r).l.v l)).l.l.i p).l.h (o.t r).r).r.f);have s:m.k3:=λs=>(((h.t (o.t s).r).d.r.l.i (l.b (o.t s).l)).l.l.i p).l.F h;m.u q (λt=>((t.d.l.l.i o).l.k l).l.r.f) (λ_=>r) q s (λ_ t _ u v=>O<|c (J3 a (v.e ((I3 u v).u (h.t (o.t t).r))).w)) (λ_ t u _ v=>
  ((((I0 u).P 0 (((I0 u).k ((o.t t).l.v l)).l.l.i p).l.n.n.n.n).e (Er.z (o.t t).r)).t v).f) (λt _=>r t) q s) i j (λk l _ m o=>have p:=I3 m o;have q:=f.a k;o.y (λr=>((p.v r).d.l.i q).l.s l) λr=>have s:r.k5:=λs t=>(l.b (q.t t).l).d.s ((q.t s).l.v l);have t:r.k6 n:=(λt u=>
  (((I0 u).i q).l.k l).d (l.b (q.t t).l));r.u s (λu=>((l.a (q.t u).l).d.i q).l.o l) (λu v=>(p.v ((h.t (q.t u).r).a (h.t (q.t v).r))).d.l.d p) s t (λ_ u _ v w=>O<|c (J3 a (w.e ((I3 v w).u (h.t (q.t u).r))).w)) (λu v=>(p.v ((h.t (q.t u).r).b (h.t (q.t v).r))).d.l.s ((q.t u).l.v l)) (λu v _ _ _ w=>
  (w.t (I0 v)).d u) s t) (λk l=>(l.d.r.r.l.i (f.a k)).l.f) (λk l _ _ _ m=>((m.t (I0 l)).h f).l.d k) i j) d (λe f g h i=>have j:=I3 h i;have k:=e.l;O<|have l:h.k7:=λl=>(j.v l).d.r.l.l.f;have m:h.k5:=λm o=>(j.v o).d.l.r.s (m.l.v f);have o:h.k10 n:=(λo p q=>
  ((I5 q ((h.i (o.l.z Er)).e j.s)).s.d.k (o.l.v f)).o (j.v p));h.u (λ_=>l) (λp=>have q:=(h.i (p.l.z Er)).e j.s;i.y (λr=>(((j.v r).v (j.v ((f.a p.l).v ((g.i (p.r.t (r.z r))).v I2 R1)))).u k).s.d.l.F k) λr=>have s:r.k5:=λs t=>((k.t s).a (k.t t)).d.r.f;have t:r.k12 n:=(λt u=>
  (j.v (((I5 u q).u k).t (k.t t)).r).d.l.l.d j);r.u s (λu=>(k.t u).d.l.l.F k) (λu v=>(j.v ((k.t u).b (k.t v)).l).d.l.d j) s t (λu v w x _ y=>((y.r.t (I0 w)).n.P 0 (y.t (I0 x))).F ((k.t u).v (k.t v))) (λu v _ w=>(I0 w).F ((k.t u).b (k.t v)).l) t s λu v=>
  have w:=((I5 v q).u k).t (k.t u);((j.v w.l).b (j.v w.r)).d.l.f) (λ_=>l) m l o o l m λp _ _ q=>q.l.d (j.v p)) (λe f g h i=>open T in have j:h.k11:=λj k=>have l:=(i.k k).l.l;((i.t (I0 g)).P 0 (l.P 0 l).n).d (Er.z (f.b j).s);have k:h.k13 n:=(λk l m=>
  have o:=(i.h l).r;have p:=(i.h l).l;have q:=f.v k;have r:=q.r.r;O<|have s:m.k8:=λs t=>have u:=(r.t s).l.s;(o.P 0 ((p.k t).r.P 0 (p.k t).r).n).d (q.l.s.z (((u.z u).t r).z (u.z u)));have t:m.k6 n:=λt u=>have v:=(p.k t).r.l.t (I0 u);(o.P 0 (v.P 0 v).n.n.n).F q;m.u s (λu v=>
  have w:=(r.t u).l;have x:=e.l.t w;have y:=I5 g ((m.i r.s).e v);have z:g.k5:=λz A=>((x.a (e.l.t A)).d.r.i (l.a z)).l.f;have A:g.k7:=λA=>(x.b (e.l.t A)).d.l.l.o (y.v w);have B:g.k10 n:=λB C D=>(((l.a B).t (I5 D ((g.i (l.t ((l.a B).z Er))).e y.s))).u (x.a (e.l.t C))).s.d.l.f;g.u z (λC=>
  (l.a C).l.d.o w) (λ_=>A) z A B B A z λC=>have D:=x.v (e.l.t C);(D.l.b D.r).d.l.f) (λu v _ w=>have x:=(r.t u).l;have y:=r.v (x.z x);have z:=w.m (h.o.e y);(o.P 0 ((p.k v).r.P 0 (p.k v).r).n).d (q.l.s.z ((z.u y).z (z.u (x.z x))))) s t (λu _ _ _ v _ w=>
  have x:=(r.t u).l;w.d ((v.m (h.o.e (r.v (x.z x)))).t (Er.z (x.v (r.t u).r)))) s (λu v _ _ _ w=>have x:=((p.e u).t w).t (I0 v);(o.P 0 (x.P 0 x).n).F q) (λu v=>have w:=(p.h v).r.P 0 (p.h v).r;have x:=(r.t u).l.s;(o.P 0 (w.P 0 w)).d (q.l.s.z (((x.z x).t r).z (x.z x)))) t);have l:h.k6 n:=(λl m=>
  ((i.h l).r.t (I0 m)).d f);h.u j (λm=>(I0 g).o (f.a m)) j k l (λm o p q r s _=>have t:=I3 q r;have u:=f.v m;have v:=s.r.t (I0 p);have w:=u.l;have x:q.k7:=λx=>(t.v x).d.r.l.l.f;have y:q.k8:=λy z=>have A:=s.r.h y.r;((((v.P 0 A).i o).t (I0 g)).P 0 (A.k (t.v z)).r.n.n).d (w.z (y.l.s.z y.l.s));q.u (λ_=>x) (λz _=>
  c (J3 a (r.e (e.l.t (u.r.r.t z.l).l).s).w)) (λ_=>x) y x (λz A _ B C=>have D:=s.r.h z.r;((((v.P 0 D).i o).t (I0 g)).P 0 (D.k (t.v A)).n).d (w.z ((I3 B C).v ((C.m ((b.b.e f).r.e (z.l.z (u.r.r.t z.l)))).t (z.l.s.z z.l.s))))) y x (λz A=>have B:=s.r.h z.r;have C:=(B.h (t.v A)).r;((((v.P 0 B).i o).t (I0 g)).P 0 (C.P 0 C).n).d (w.z (z.l.s.z z.l.s))) λz _ _ A=>
  A.l.d (t.v z)) (λm o p q r=>have s:=r.z.r.r.l.n;have t:=f.v m;have u:=t.r.r;have v:q.k8:=λv w=>have x:=(u.t v).l.s;(((s.P 0 ((r.k w).r.P 0 (r.k w).r)).e (t.l.s.z (((x.z x).t u).z (x.z x)))).t i).d o;have w:q.k6 n:=λw x=>have y:=(r.k w).r.l.t (I0 x);(((r.z.r.r.l.P 0 (y.P 0 y).n).i t).t i).d o;q.u v (λx y=>
  have z:=I5 g ((q.i u.s).e y);(I0 p).o ((I5 p ((q.i (u.v ((z.t t.l).z Er))).e y)).v (t.l.v (z.v (u.t x).l)))) (λx y _ z=>have A:=(u.t x).l;have B:=u.v (A.z A);have C:=z.m (h.o.e B);(((s.P 0 ((r.k y).r.P 0 (r.k y).r)).e (t.l.s.z ((C.u B).z (C.u (A.z A))))).t i).d o) v w (λx _ _ _ y _ z=>
  have A:=(u.t x).l;z.d ((y.m (h.o.e (u.v (A.z A)))).t (Er.z (A.v (u.t x).r)))) v (λx y _ _ _ z=>have A:=((r.e x).t z).t (I0 y);(((s.P 0 (A.P 0 A)).i t).t i).d o) (λx y=>have z:=(r.h y).r.P 0 (r.h y).r;have A:=(u.t x).l.s;(((s.n.P 0 (z.P 0 z)).e (t.l.s.z (((A.z A).t u).z (A.z A)))).t i).d o) w) (λm o _ _ _ p=>
  (((i.e m).t p).t (I0 o)).d f) (λm o _=>k m o) l) d (λe f g h=>O<|have i:h.k1:=λi=>(I0 g).o (f.b i);have j:h.k6 n:=λj k=>(((I0 k).h f).l.h j).r.f;h.u i (λk l=>have m:=(f.a k).r;(((e.l.t (m.t (l.v (J4 (g.e ((f.b k).t (m.s.z m.s))).w (b.i (((e.l.t m).u l).z Er)))))).d.h e.r).h f).l.F (e.l.t m)) i i j i i (λk l _ _ _ m=>
  ((m.t (I0 l)).h f).l.d k) i j) λe _ _ f=>f.l.d e
def L6(I0:S0 n)(J0:S0 (succ n))(I2:U n)(I3:S3 n)(I4:S4 n)(I5:S5 n)(J5:S5 (succ n)):S6 (succ n):=λ_ _ _ _=>λa b=>have c:=b.a;open T in have d:a.k6 n:=(λd e=>open T in O<|have f:e.k7:=λf=>((J0 a).h f.r).l.f;have g:e.k3:=λg=>(g.l.b g.r).d.l.f;e.u (λ_=>f) (λh i=>
  have j:b.k7:=λj=>(((i.b j).d.l.l.l.l.l.h d).r.h h).l.l.f;have k:b.k3:=λk=>((i.a k).b (i.b k)).d.l.f;b.d (λ_=>j) (λ_ l=>(((l.t i).l.s.d.l.l.h d).r.h h).l.l.f) (λ_=>j) (λ_=>k) j (λ_ l _ m o=>have p:=i.b l;have q:=I3 m o;O<|have r:m.k5:=(λr s=>
  ((((p.t (q.v s)).d.l.r.i r.l).l.l.l.h d).r.h h).l.l.f);have s:m.k7:=λs=>(p.t (q.v s)).d.r.l.l.F p;have t:m.k10 n:=λt u v=>((((I5 v ((m.i (t.l.z Er)).e q.s)).s.d.i t.l).l.l.l.h d).r.h h).l.l.o (p.t (q.v u));m.u r (λu=>((((u.l.l.t q).u p).s.d.l.l.h d).r.h h).l.l.f) (λ_=>s) r s t t s r λu _ _ v=>
  v.l.d (q.v u)) (λ_ l m _ o=>((((I0 m).P 0 (I0 m)).e (Er.z ((i.a l).v (i.b l)))).t o).f) j (λ_ l m _ _ o=>((((I0 m).P 0 (I0 m)).e (((i.b l).v (i.a l)).z Er)).t o).f) k) (λ_=>f) (λ_=>g) f (λh _ _ i j=>(((J5 b (i.e (I3 i j).s).w).d.l.l.l.h d).r.k h).l.f) (λ_ h i _ j=>
  ((((I0 i).P 0 (I0 i)).e (Er.z (h.l.v h.r))).t j).f) f (λ_ h i _ _ j=>((((I0 i).P 0 (I0 i)).e ((h.r.v h.l).z Er)).t j).f) g);a.d (λe f=>open T in have g:b.k7:=λg=>((e.b g).l.d.l.l.l.l.k f).l.l.f;have h:b.k9 n:=(λh i=>have j:=e.v h;have k:=j.r.l;have l:=j.r.r;have m:=j.l;O<|have o:i.k1:=(λo=>
  (((o.r.l.u k).t l).l.s.d.h f).r.s m);have p:i.k6 n:=(λp q=>O<|have r:q.k1:=λr=>(((r.d.r.l.l.l.l.h f).r.h m).h p).r.f;have s:q.k7:=λs=>((l.a (k.t s.r)).d.l.l.l.l.h f).r.s m;q.u r (λ_ t=>(((t.l.u k).t l).l.s.d.l.h f).r.s m) r r s r r s r λt=>
  (l.b (k.t t.r)).d.l.F (l.b (k.t t.l)));i.u o (λq=>(q.l.l.s.d.l.h f).r.o m) o o p o o (λq r _ _ _ s=>have t:r.k7:=λt=>((l.a (k.t t.r)).d.l.l.l.l.h f).r.s m;have u:r.k3:=λu=>(l.b (k.t u.r)).d.l.F (l.b (k.t u.l));have v:r.k1:=λv=>(((s.k v).l.l.l.l.h f).r.h m).d q;r.u (λ_=>t) (λ_ w=>
  (((w.l.u k).t l).l.s.d.l.h f).r.s m) (λ_=>t) (λ_=>u) t v v t v u) o p);b.d (λ_=>g) (λ_ i=>((i.t e).l.s.d.l.l.h f).r.f) (λ_=>g) (λ_=>h) g (λ_ i _ j k=>have l:=e.b i;have m:=I3 j k;O<|have o:j.k5:=λo p=>(((l.t (m.v p)).l.d.r.i o.l).l.l.l.k f).l.l.f;have p:j.k7:=(λp=>
  ((l.t (m.v p)).r.d.l.l.i l).l.f);have q:j.k10 n:=λq r s=>(((q.l.t (I5 s ((j.i (q.l.z Er)).e m.s))).u (l.t (m.v r)).l).s.d.l.l.l.k f).l.l.f;j.u o (λr=>(((r.l.l.t m).u l).l.s.d.l.k f).l.l.f) (λ_=>p) o p q q p o λr=>have s:=l.t (m.v r);(s.l.b s.r).d.l.f) (λ_ i _ j k=>
  have l:=e.v i;have m:=l.r.r;have o:j.k1:=λo=>(((o.r.l.u l.r.l).t m).l.s.d.k f).l.l.o m;have p:j.k6 n:=λp q=>have r:=(I0 q).l.l.l.k f;((((r.r.l.n.P 0 (r.l.l.P 0 r.l.l)).e l).t k).k p).r.l.f;j.u o (λq r=>(((m.v (l.r.l.t r)).u q.l.l).l.d.k f).l.l.o m) o o p o o (λq r _ _ _ s=>
  have t:=(I0 r).l.l.l.k f;(((((t.r.l.n.P 0 (t.l.l.P 0 t.l.l)).e l).t k).e q).t s).f) o p) g (λ_ i j k=>have l:=e.a i;have m:=e.b i;open T in O<|have o:j.k3:=λo=>(o.l.b o.r).d.l.f;have p:j.k4 n:=λp q=>((I0 q).h (p.l.v p.r)).r.f;have q:j.k1:=(λq=>
  O<|have r:k.k1:=λr=>have s:=f.v (r.r.l.t q).r;(((s.r.u m).l.u (s.l.u m).r).t l).l.s.d.o ((s.l.u m).r.v l);have s:k.k6 n:=(λs t=>O<|have u:t.k1:=λu=>(((u.d.r.l.l.l.l.h f).r.h l).h s).r.f;have v:t.k7:=λv=>((I0 k).h q).o (q.a v.r);t.u u (λw x=>
  (((((x.l.t q).l.s.d.l.h f).r.h l).h s).r.h w).l.l.o q) u u v u u v u λw=>(((m.t (q.b w.r).l).u (q.b w.l)).l.d.i m).l.f);k.u r (λt=>(t.l.l.s.d.l.h f).r.o l) r r s r r (λt u _ _ _ v=>have w:u.k7:=λw=>((((q.a w.r).d.l.l.l.l.h f).r.h l).k t).l.l.o q;have x:u.k3:=(λx=>
  (((m.t (q.b x.r).l).u (q.b x.l)).l.d.i m).l.f);have y:u.k1:=λy=>(((v.k y).l.l.l.l.h f).r.h l).d t;u.u (λ_=>w) (λ_ z=>((((z.l.t q).l.s.d.l.h f).r.h l).k t).l.l.o q) (λ_=>w) (λ_=>x) w y y w y x) r s);j.u (λ_=>o) (λr s=>have t:=(m.t s).l;have u:k.k1:=(λu=>
  ((l.v (f.a (u.r.l.t r).l).r).u t).s.d.r.F t);have v:k.k6 n:=(λv w=>O<|have x:w.k1:=λx=>(((x.d.r.l.l.l.l.h f).r.h l).h v).r.f;have y:w.k7:=λy=>((t.t (r.a y.r).l.l).d.l.l.k f).l.l.f;w.u x (λz A=>((((((f.a (A.l.t r).l.l).u t).s.d.r.h l).h v).r.h z).l.l.h r).l.l.F t) x x y x x y x λz=>
  (t.t ((r.b z.r).l.u (r.b z.l)).l).d.l.F t);k.u u (λw=>(w.l.l.s.d.l.h f).r.o l) u u v u u (λw x _ _ _ y=>have z:x.k7:=λz=>((t.t (r.a z.r).l.l).d.l.l.k f).l.l.f;have A:x.k3:=λA=>(t.t ((r.b A.r).l.u (r.b A.l)).l).d.l.F t;have B:x.k1:=(λB=>
  (((y.k B).l.l.l.l.h f).r.h l).d w);x.u (λ_=>z) (λ_ C=>(((f.a (C.l.t r).l.l).u t).s.d.r.k l).F t) (λ_=>z) (λ_=>A) z B B z B A) u v) (λ_=>p) (λ_=>o) o q q (λr _=>p r) q o) λi _=>h i) (λe _=>have f:b.k7:=λf=>(e.b f).l.d.l.l.l.l.f;have g:b.k3:=(λg=>
  (e.b g).r.d.l.F (e.a g).r);b.d (λ_=>f) (λ_ h=>(h.t e).l.l.s.d.l.f) (λ_=>f) (λ_=>g) f (λ_ h _ i j=>have k:=e.b h;have l:=I3 i j;O<|have m:i.k5:=λm o=>((k.t (l.v o)).l.d.r.i m.l).l.l.l.f;have o:i.k7:=λo=>((k.t (l.v o)).r.d.l.l.i k).l.f;have p:i.k10 n:=(λp q r=>
  ((p.l.t (I5 r ((i.i (p.l.z Er)).e l.s))).u (k.t (l.v q)).l).s.d.l.l.l.f);i.u m (λq=>((q.l.l.t l).u k).l.s.d.l.f) (λ_=>o) m o p p o m λq=>have r:=k.t (l.v q);(r.l.b r.r).d.l.f) (λ_ h i _ j=>((((I0 i).P 0 (I0 i)).e (Er.z ((e.a h).v (e.b h)))).t j).f) f (λ_ h i _ _ j=>
  ((((I0 i).P 0 (I0 i)).e (((e.b h).v (e.a h)).z Er)).t j).f) g) (λe f g _=>open T in have h:b.k7:=λh=>((e.b h).l.d.l.l.l.l.k f).l.l.f;have i:b.k14 n:=(λi j=>have k:=(e.b i).l;have l:=(e.b i).r;O<|have m:j.k1:=λm=>(((m.r.l.u k).t l).l.s.d.k f).l.l.o l;have o:j.k2 n:=(λo=>
  O<|have p:o.k7:=λp=>((l.a (k.t p.r)).d.l.l.l.l.k f).l.l.o l;have q:o.k3:=λq=>(l.b (k.t q.r)).d.l.F (l.b (k.t q.l));o.u (λ_=>p) (λ_ r=>(((r.l.u k).t l).l.s.d.l.k f).l.l.o l) (λ_=>p) (λ_=>q) p (λ_ r _ s t=>have u:=I3 s t;O<|have v:s.k5:=(λv w=>
  (((l.a (k.t (r.r.t (u.v w)))).d.r.i v.l).l.l.l.k f).l.l.o l);have w:s.k7:=λw=>(l.b (k.t (r.r.t (u.v w)))).d.l.l.o (r.r.v (k.v l));have x:s.k10 n:=λx y z=>(((x.l.t (I5 z ((s.i (x.l.z Er)).e u.s))).u (l.a (k.t (r.r.t (u.v y))))).s.d.l.l.l.k f).l.l.o l;s.u v (λy=>
  (((((y.l.l.t u).u r.r).u k).t l).l.s.d.l.k f).l.l.o l) (λ_=>w) v w x x w v λy=>have z:=l.v (k.t (r.r.t (u.v y)));(z.l.b z.r).d.l.f) (λ_ r s _ t=>((((I0 s).P 0 (I0 s)).e (Er.z (r.l.v r.r))).t t).f) p (λ_ r s _ _ t=>((((I0 s).P 0 (I0 s)).e ((r.r.v r.l).z Er)).t t).f) q);j.u m (λp q=>
  (((l.v (k.t q)).u p.l.l).l.d.k f).l.l.o l) m m (λ_=>o) m m (λ_=>o) m λ_=>o);b.d (λ_=>h) (λ_ j=>((j.t e).r.l.s.d.l.k f).l.l.f) (λ_=>h) (λ_=>i) h (λ_ j _ k l=>have m:=e.b j;have o:=I3 k l;O<|have p:k.k5:=λp q=>(((m.t (o.v q)).l.d.r.i p.l).l.l.l.k f).l.l.f;have q:k.k7:=(λq=>
  ((m.t (o.v q)).r.d.l.l.i m).l.f);have r:k.k10 n:=λr s t=>(((r.l.t (I5 t ((k.i (r.l.z Er)).e o.s))).u (m.t (o.v s)).l).s.d.l.l.l.k f).l.l.f;k.u p (λs=>(((s.l.l.t o).u m).l.s.d.l.k f).l.l.f) (λ_=>q) p q r r q p λs=>have t:=m.t (o.v s);(t.l.b t.r).d.l.f) (λ_ k _=>i k) h (λ_ j k l=>
  have m:=e.b j;have o:=e.a j;open T in O<|have p:k.k3:=λp=>(p.l.b p.r).d.l.f;have q:k.k4 n:=λq r=>((I0 r).h (q.l.v q.r)).r.f;k.u (λ_=>p) (λr s=>have t:=(m.t s).l;have u:l.k1:=λu=>((f.b (u.r.l.t r).l).l.u t).s.d.l.f;have v:l.k2 n:=(λv=>
  O<|have w:v.k7:=λw=>((t.t (r.a w.r).l.l).d.l.l.k f).l.l.f;have x:v.k3:=λx=>(t.t ((r.b x.r).l.u (r.b x.l)).l).d.l.F t;v.u (λ_=>w) (λ_ y=>((f.b (y.l.t r).l.l).u t).s.d.l.l.f) (λ_=>w) (λ_=>x) w (λ_ y _ z A=>have B:=I3 z A;O<|have C:z.k5:=(λC D=>
  ((t.t ((r.a (y.r.t (B.v D))).r.u C.l).l).d.l.l.k f).l.l.f);have D:z.k7:=λD=>((t.t (r.b (y.r.t (B.v D))).l.l).d.h (y.r.v r)).l.l.F t;have E:z.k10 n:=λE F G=>((((E.l.t (I5 G ((z.i (E.l.z Er)).e B.s))).u (r.a (y.r.t (B.v F)))).l.l.u t).s.d.l.k f).l.l.f;z.u C (λF=>
  ((f.b (((F.l.l.t B).u y.r).t r).l.l).u t).s.d.l.l.f) (λ_=>D) C D E E D C λF=>have G:=r.v (y.r.t (B.v F));((t.t G.r.r.l).d.i G.l.r).l.F t) (λ_ y z _ A=>((((I0 z).P 0 (I0 z)).e (Er.z (y.l.v y.r))).t A).f) w (λ_ y z A=>((I0 z).h (y.r.v r)).d ((r.a y.l).t (I5 A ((k.i (r.t ((r.a y.l).z Er))).e s)))) x);l.u u (λw x=>
  (t.t (((r.v x).u w.l.l).l.t f).r.l).d.l.f) u u (λ_=>v) u u (λ_=>v) u λ_=>v) (λ_=>q) (λ_=>p) p (λr s _ t _ u _=>open T in have v:l.k1:=λv=>((f.b (v.r.l.t r).r).u m).l.s.d.l.f;have w:l.k15 n:=(λw x y=>have z:=((I0 x).l.l.l.k f).l.r;O<|have A:g.k5:=(λA B=>
  ((z.h A).i (w.b (o.a B))).r.l.f);have B:g.k4 n:=λB C=>(((((((I0 t).h (s.r.v (o.b B))).r.t (I0 C)).e ((o.a B).v w)).t y).l.e r).t u).f;have C:g.k3:=λC=>(((((((I0 t).k (s.r.v (o.b C))).l.i (w.b (o.a C))).r.l.t (I0 x)).t (I0 l)).e r).t u).f;g.u A (λ_ D=>
  have E:x.k1:=λE=>(((E.d.r.l.l.l.l.h f).h (D.t o)).h w).r.f;have F:x.k7:=λF=>((I0 l).h r).o (r.a F.r);x.u E (λG J=>(((((J.l.t r).l.s.d.l.h f).h (D.t o)).h w).r.h G).l.l.o r) E E F E E F E λG=>(((m.t (r.b G.r).l).u (r.b G.l)).l.d.i m).l.f) (λ_=>B) A C (λD E F _ _ G=>
  ((((z.e D).t G).r.t (I0 F)).h ((o.a E).v w)).r.f) (λD E F G J=>have K:=((((I0 F).k ((o.a E).v w)).r.l.t (I0 x)).l.l.l.k f).l.r.e D;(((I0 F).P 0 ((K.r.l.t (I0 G)).n.n.n.P 0 (K.l.P 0 K.l)).n.n.n.n.n.n.n.n.n).t J).f) (λD _=>B D) A C);l.u v (λx y=>
  (m.t (((r.v y).u x.l.l).r.t f).r).l.d.l.f) v v w v v (λx y z _ _ A=>have B:=((A.t (I0 y)).l.l.l.k f).l.r;have C:g.k3:=λC=>(((((I0 t).k (s.r.v (o.b C))).l.i (x.b (o.a C))).l.l.e r).t u).f;have D:g.k4 n:=λD E=>((((((I0 t).h (s.r.v (o.b D))).r.t (I0 E)).k ((o.a D).v x)).l.l.e r).t u).f;g.u (λ_=>C) (λ_ E=>
  have F:=E.t o;have G:y.k7:=λG=>((((r.a G.r).d.l.l.l.l.h f).h F).k x).l.l.o r;have J:y.k3:=λJ=>(((m.t (r.b J.r).l).u (r.b J.l)).l.d.i m).l.f;have K:y.k1:=λK=>(((A.k K).l.l.l.l.h f).h F).d x;y.u (λ_=>G) (λ_ L=>((((L.l.t r).l.s.d.l.h f).h F).k x).l.l.o r) (λ_=>G) (λ_=>J) G K K G K J) (λ_=>D) (λ_=>C) C (λE F G _ _ J=>
  (((B.e E).t J).r.t (I0 G)).d ((o.a F).v x)) (λE F G J K=>have L:=(((((I0 G).e ((o.a F).v x)).t A).t (I0 y)).l.l.l.k f).l.r.e E;(((I0 G).P 0 ((L.r.l.t (I0 J)).n.n.n.P 0 (L.l.P 0 L.l)).n.n.n.n.n.n.n).t K).f) (λE _=>D E) (λE F=>((A.z.r.l.r.t (I0 z)).P 0 (B.h E).n.n.n.n.n).d (Er.z (x.b (o.a F)).s)) C) v λx y _=>w x y) (λ_ r s _ t=>
  ((((I0 s).P 0 (I0 s)).e (Er.z (r.l.v r.r))).t t).f) (λr _=>q r) (λ_ r s _ _ t=>((((I0 s).P 0 (I0 s)).e ((r.r.v r.l).z Er)).t t).f) p) λj _=>i j) (λe f g=>open T in have h:b.k16:=λh=>have i:=e.v h;((i.r.l.a i.r.r).s.d.l.l.l.h f).r.s i.l;have i:b.k9 n:=(λi j=>
  have k:=e.v i;have l:=k.r.l;have m:=k.r.r;have o:=k.l;O<|have p:j.k1:=λp=>(((p.r.l.u l).t m).l.s.d.h f).r.s o;have q:j.k6 n:=(λq r=>O<|have s:r.k1:=λs=>(((s.d.r.l.l.l.l.h f).r.h o).h q).r.f;have t:r.k7:=λt=>((m.a (l.t t.r)).d.l.l.l.l.h f).r.s o;r.u s (λ_ u=>
  (((u.l.u l).t m).l.s.d.l.h f).r.s o) s s t s s t s λu=>(m.b (l.t u.r)).d.l.F (m.b (l.t u.l)));j.u p (λr=>(r.l.l.s.d.l.h f).r.o o) p p q p p (λr s _ _ _ t=>have u:s.k7:=λu=>((m.a (l.t u.r)).d.l.l.l.l.h f).r.s o;have v:s.k3:=λv=>(m.b (l.t v.r)).d.l.F (m.b (l.t v.l));have w:s.k1:=(λw=>
  (((t.k w).l.l.l.l.h f).r.h o).d r);s.u (λ_=>u) (λ_ x=>(((x.l.u l).t m).l.s.d.l.h f).r.s o) (λ_=>u) (λ_=>v) u w w u w v) p q);b.d (λ_=>h) (λ_ j=>((j.t e).l.s.d.l.l.h f).r.f) (λj k=>have l:=(e.b k).l;O<|have m:g.k5:=λm o=>((o.d.l.r.i (l.a m)).l.l.l.h f).l.f;have o:g.k6 n:=(λo p=>
  ((((I0 p).h l).l.l.l.h f).l.h o).r.f);g.u m (λp=>((l.a p).l.s.d.l.l.h f).l.f) (λp q _ r=>have s:=l.a p;((((r.m ((c.e j).r.e (s.z s))).d.l.i s).l.l.l.h f).l.k q).r.f) m o (λp q _ r s=>have t:=l.a p;((((I3 r s).s.d.h (s.m ((c.e j).r.e (t.z t)))).i t).l.l.l.h f).l.s q) (λp q=>
  ((q.d.r.r.l.i (l.a p)).l.l.l.h f).l.f) (λp q _ _ _ r=>(((r.t (I0 q)).h l).l.l.l.h f).l.d p) m o) (λ_=>i) h (λj k _ l m=>have o:=e.b k;have p:=I3 l m;O<|have q:l.k7:=λq=>((o.t (p.v q)).r.d.l.l.i o).l.f;have r:l.k3:=λr=>have s:=o.t (p.v r);(s.l.b s.r).d.l.f;l.u (λ_=>q) (λs _=>
  have t:=((s.l.l.t p).u o).l;have u:g.k1:=λu=>have v:=f.v (t.t u).r;((v.r.u v.l).l.s.d.i v.l).l.f;have v:g.k6 n:=λv w=>((((I0 w).i t).l.h f).l.h v).r.f;g.u u (λw=>(f.a (t.t w).l).s.d.l.f) u u v u u (λw x _ _ _ y=>(((y.t (I0 x)).i t).l.h f).l.d w) u v) (λ_=>q) (λ_=>r) q (λs t u v w=>
  have x:=o.t (p.v t);(f.a ((s.l.t ((((w.m ((c.e j).r.e (s.l.z s.l))).v (I3 v w)).u x.r).u ((s.l.t (I5 u ((l.i (s.l.z Er)).e p.s))).u x.l)).l).l.l.t f).l).s.d.l.f) (λs t u=>have v:=o.t (p.v t);((f.a ((((s.l.t (I5 u ((l.i (s.l.z Er)).e p.s))).u v.l).t v.r).r.l.u s.l).l).l.d.h f).l.f) q (λ_ s t _ _ u=>
  have v:=o.t (p.v s);((((I0 t).P 0 (I0 t)).e ((v.r.v v.l).z Er)).t u).f) r) (λ_ j _ k l=>have m:=e.v j;have o:=m.l;have p:=m.r.l;have q:=m.r.r;open T in have r:k.k8:=λr s=>have t:=(l.k s).r.l;(((t.i r.l).l.l.k f).r.l.n.n.n.n.n.P 0 t).d (o.z (r.l.v (r.r.l.z ((r.r.l.u p).t q))));have s:k.k6 n:=(λs t=>
  ((((((I0 t).l.l.l.k f).r.l.n.n.n.n.n.n.P 0 (((I0 t).t (I0 k)).P 0 ((I0 t).t (I0 k)))).e (o.z (Er.z (p.v q)))).t l).k s).r.l.f);k.u r (λt u=>have v:=((q.v (p.t u)).u t.l.l).l;have w:g.k1:=λw=>have x:=f.v (v.v (q.b w));((x.r.u x.l).l.s.d.i x.l).l.f;have x:g.k6 n:=(λx y=>
  ((((I0 y).h q).h (v.t f)).l.h x).r.f);g.u w (λy=>(f.a (v.v (q.a y))).s.d.l.f) w w x w w (λy z _ _ _ A=>(((A.t (I0 z)).h q).h (v.t f)).l.d y) w x) (λt u _ v=>have w:=(l.k u).r.h (v.m (b.o.e (t.l.z t.l)));(((w.i t.l).l.l.k f).r.l.n.n.n.n.n.P 0 w).d (o.z (t.l.v (t.r.l.z ((t.r.l.u p).t q))))) r s (λt _ _ _ u _ v=>
  v.d ((u.m (b.o.e (t.l.z t.l))).t (Er.z (t.l.v t.r)))) r (λt u _ _ _ v=>(((((((I0 u).l.l.l.k f).r.l.n.n.n.n.n.n.P 0 (((I0 u).t (I0 k)).P 0 ((I0 u).t (I0 k)))).e (o.z (Er.z (p.v q)))).t l).e t).t v).f) (λt u=>((((l.h u).r.i t.l).l.l.k f).r.l.n.n.n.n.n.P 0 (l.h u).r).d (o.z (t.l.v (t.r.l.z ((t.r.l.u p).t q))))) s) (λj k=>
  have l:=(e.b j).l;O<|have m:g.k5:=λm o=>((o.d.l.r.i (l.a m)).l.l.l.h f).l.f;have o:g.k6 n:=λo p=>((((I0 p).h l).l.l.l.h f).l.h o).r.f;g.u m (λp=>((l.a p).l.s.d.l.l.h f).l.f) (λp q _ r=>have s:=l.a p;((((r.m (k.b.e (s.z s))).d.l.i s).l.l.l.h f).l.k q).r.f) m o (λp q _ r s=>
  have t:=l.a p;((((I3 r s).s.d.h (s.m (k.b.e (t.z t)))).i t).l.l.l.h f).l.s q) (λp q=>((q.d.r.r.l.i (l.a p)).l.l.l.h f).l.f) (λp q _ _ _ r=>(((r.t (I0 q)).h l).l.l.l.h f).l.d p) m o) (λ_ j k l=>have m:=e.a j;have o:=e.b j;open T in O<|have p:k.k3:=(λp=>
  (p.l.b p.r).d.l.f);have q:k.k4 n:=λq r=>((I0 r).h (q.l.v q.r)).r.f;have r:k.k1:=(λr=>O<|have s:l.k1:=λs=>have t:=f.v (s.r.l.t r).r;(((t.r.u o).r.u (t.l.u o).r).t m).l.s.d.o m;have t:l.k6 n:=(λt u=>O<|have v:u.k1:=λv=>(((v.d.r.l.l.l.l.h f).r.h m).h t).r.f;have w:u.k7:=(λw=>
  ((I0 l).h r).o (r.a w.r));u.u v (λx y=>(((((y.l.t r).l.s.d.l.h f).r.h m).h t).r.h x).l.l.o r) v v w v v w v λx=>(((o.t (r.b x.r).l).u (r.b x.l)).l.d.i o).l.f);l.u s (λu=>(u.l.l.s.d.l.h f).r.o m) s s t s s (λu v _ _ _ w=>have x:v.k7:=(λx=>
  ((((r.a x.r).d.l.l.l.l.h f).r.h m).k u).l.l.o r);have y:v.k3:=λy=>(((o.t (r.b y.r).l).u (r.b y.l)).l.d.i o).l.f;have z:v.k1:=λz=>(((w.k z).l.l.l.l.h f).r.h m).d u;v.u (λ_=>x) (λ_ A=>((((A.l.t r).l.s.d.l.h f).r.h m).k u).l.l.o r) (λ_=>x) (λ_=>y) x z z x z y) s t);k.u (λ_=>p) (λs t=>
  have u:=(o.t t).l;have v:l.k1:=λv=>((m.v (f.a (v.r.l.t s).l).r).u u).s.d.r.F u;have w:l.k6 n:=(λw x=>O<|have y:x.k1:=λy=>(((y.d.r.l.l.l.l.h f).r.h m).h w).r.f;have z:x.k7:=λz=>(((u.t (s.a z.r).l.l).d.l.l.h f).r.k m).F u;x.u y (λA B=>((((((f.a (B.l.t s).l.l).u u).s.d.r.h m).h w).r.h A).l.l.h s).l.l.F u) y y z y y z y λA=>
  (u.t ((s.b A.r).l.u (s.b A.l)).l).d.l.F u);l.u v (λx=>(x.l.l.s.d.l.h f).r.o m) v v w v v (λx y _ _ _ z=>have A:y.k7:=λA=>(((u.t (s.a A.r).l.l).d.l.l.h f).r.k m).F u;have B:y.k3:=λB=>(u.t ((s.b B.r).l.u (s.b B.l)).l).d.l.F u;have C:y.k1:=(λC=>
  (((z.k C).l.l.l.l.h f).r.h m).d x);y.u (λ_=>A) (λ_ D=>(((f.a (D.l.t s).l.l).u u).s.d.r.k m).F u) (λ_=>A) (λ_=>B) A C C A C B) v w) (λ_=>q) (λ_=>p) p r r (λs _=>q s) r p) λj _=>i j) d (λe f g h i=>have j:=I3 h i;have k:=(Er.z j).u f;open T in O<|have l:h.k7:=(λl=>
  (j.v l).d.r.l.l.f);h.u (λ_=>l) (λm _=>have o:=m.l;have p:=m.r;open T in have q:b.k7:=λq=>(j.v (o.a (e.b q).l)).d.l.l.l.s f;have r:b.k3:=(λr=>have s:=o.a (e.b r).r;have t:=e.a r;O<|have u:g.k11:=λu v=>((j.v (p.b u)).a (j.v (s.t (t.b v)))).d.l.f;have v:g.k8:=(λv w=>
  have x:=p.v v;((j.v x.r).b (j.v (s.t (t.b w)))).d.l.o (x.l.v x.r));have w:g.k6 n:=λw x=>(((I0 x).h p).k (s.t (t.b w))).l.f;g.u u (λx=>((j.v (p.a x)).d.l.k t).d (s.v j)) u v w (λx y _ z A=>have B:=p.v x;have C:=B.l;have D:=A.m (a.o.e (o.t (C.z C)));(((((D.v (I5 z ((h.i ((o.t ((C.z C).u D)).z Er)).e j.s))).u (t.b y)).u s).t j).t (j.v B.r)).l.s.d.o (C.v B.r)) v (λx y z _ _ A=>
  ((A.z.r.l.r.t (I0 z)).n.P 0 ((A.t (I0 y)).h p)).d (Er.z (s.t (t.b x)))) (λx y z=>have A:=p.v x;have B:=A.l;(((((I5 z ((h.i ((o.t (B.z B)).z Er)).e j.s)).u (t.b y)).u s).t j).t (j.v A.r)).l.s.d.o (B.v A.r)) w);b.d (λ_=>q) (λ_ s=>((f.v ((s.t e).r.l.t o).l).t j).s.d.r.f) (λ_=>q) (λ_=>r) q (λ_ s _ t u=>
  have v:=e.b s;have w:=I3 t u;O<|have x:t.k5:=λx y=>((j.v (o.b (v.t (w.v y)).l)).d.i x.l).l.l.l.s f;have y:t.k7:=λy=>(((j.v (o.a (v.t (w.v y)).r)).d.l.i v).l.h o).d j;have z:t.k10 n:=λz A B=>((((z.l.t (I5 B ((t.i (z.l.z Er)).e w.s))).u (v.t (w.v A)).l).t o).l.t j).s.d.l.l.s f;t.u x (λA=>
  ((f.v (((A.l.l.t w).u v).l.t o).l).t j).s.d.r.f) (λ_=>y) x y z z y x λA=>have B:=v.t (w.v A);(j.v (o.b B.r)).d.l.d ((o.b B.l).v j)) (λ_ s t=>have u:=e.v s;have v:=o.a u.r.r;have w:=j.v (v.t (I3 t (i.e v)));have x:=j.t (w.u u.l);(u.l.t (w.v (j.v (i.m (a.o.e (o.t (x.z x))))))).d.l.f) q (λ_ s t u=>
  O<|have v:t.k3:=λv=>(v.l.b v.r).d.l.f;have w:t.k4 n:=λw x=>((I0 x).h (w.l.v w.r)).r.f;have x:t.k1:=λx=>have y:=(((I0 u).k x).l.i (e.b s)).l;have z:=((y.e (o.u p)).t (I0 g)).P 0 (y.h o);have A:=(z.P 0 z).P 0 (z.P 0 z);(A.P 0 A).d (((k.z k).z (k.z k)).z ((k.z k).z (k.z k)));t.u (λ_=>v) (λy z=>
  have A:=((I0 u).h y).l.l;have B:=((e.b s).t z).l;have C:=((A.e (B.v (o.u p))).t (I0 g)).P 0 (A.h (B.v o));have D:=(C.P 0 C).P 0 (C.P 0 C);(D.P 0 D).d (((k.z k).z (k.z k)).z ((k.z k).z (k.z k)))) (λ_=>w) (λ_=>v) v x x (λy _=>w y) x v) r) (λ_=>l) (λm o=>
  have p:=j.v o;i.y (λq=>have r:=p.v (j.v q);((r.r.u r.l).r.u m.l).s.d.l.F m.l) λq=>have r:q.k5:=λr s=>(r.a s).d.r.f;have s:q.k6 n:=λs t=>((I0 t).h s).r.f;q.u r (λt=>t.d.l.l.f) (λt u=>(((p.a (j.v (t.b u).l)).t j).t p).l.d.l.f) r s (λt u v w _ x=>
  ((x.r.t (I0 v)).n.P 0 (x.t (I0 w))).F (t.v u)) (λt u=>have v:=p.v (j.v (t.b u).r);((v.r.u v.l).r.u m.l).s.d.l.F m.l) (λt u _ _ _ v=>(v.t (I0 u)).d t) r s) l (λm o p q r=>have s:=m.l;have t:=r.m ((a.a.e e).r.e (s.z s));have u:=j.v o;have v:=I5 p ((h.i (s.z Er)).e j.s);O<|have w:q.k5:=(λw x=>
  ((s.t (t.a x)).d.r.h (w.l.v u)).F (s.t v));have x:q.k7:=λx=>((s.t (t.b x)).d.l.l.h ((I3 q r).v t)).F s;have y:q.k10 n:=λy z A=>(((u.v (y.l.t (I3 A (i.e (j.t y.l))))).u (t.a z)).u s).s.d.l.F (s.t v);q.u w (λz=>((s.t (v.t (u.a z.l))).d.h t).F s) (λ_=>x) w x y y x w λz=>
  ((s.t (t.a z)).b (s.t (t.b z))).d.l.f) (λm o p=>have q:=j.v o;have r:=m.l;have s:=I5 p ((h.i (r.z Er)).e j.s);i.y (λt=>have u:=q.v (j.v t);(((u.r.u u.l).u s).u r).s.d.r.l.F r) λt=>have u:t.k5:=λu v=>(u.a v).d.r.f;have v:t.k6 n:=(λv w=>
  ((I0 w).h v).r.f);t.u u (λw=>w.d.l.l.f) (λw x=>((r.t (s.t (q.a (j.v (w.b x).l)))).d.h o).F (r.t s)) u v (λw x y z _ A=>((A.r.t (I0 y)).n.P 0 (A.t (I0 z))).F (w.v x)) (λw x=>have y:=q.v (j.v (w.b x).r);(((y.r.u y.l).u s).u r).s.d.r.l.F r) (λw x _ _ _ y=>
  (y.t (I0 x)).d w) u v) l (λm o p q=>have r:=j.v o;O<|have s:q.k1:=λs=>(I0 p).o (r.b s);have t:q.k6 n:=λt u=>(((I0 u).h r).l.h t).r.f;q.u s (λu v=>have w:=(r.a u).r;(((m.l.t (w.t (v.v (I4 (p.e ((r.b u).t (w.s.z w.s))) ((h.i (((m.l.t w).u v).z Er)).e j.s))))).d.h m.r).h r).l.F (m.l.t w)) s s t s s (λu v _ _ _ w=>
  ((w.t (I0 v)).h r).l.d u) s t) λm _ _ o=>o.l.d (j.v m)) (λe f _ g h=>open T in have i:b.k16:=λi=>have j:=e.v i;((j.r.l.a j.r.r).s.d.l.l.l.k f).r.l.s j.l;have j:b.k17 n:=(λj k=>have l:=e.a j;O<|have m:k.k5:=λm o=>((o.d.l.r.i m.l).l.l.k f).r.l.o l;have o:k.k6 n:=(λo p=>
  ((((I0 p).l.l.l.k f).r.l.h l).h o).r.f);k.u m (λp=>(p.l.l.s.d.l.k f).r.l.o l) (λp q=>((q.d.r.l.l.i p.r.l).l.k f).r.l.o l) m o (λp q _ r s=>(((((I3 r s).s.d.h (s.m (b.o.e (p.l.z p.l)))).i p.l).l.l.k f).r.l.h l).s q) (λp q=>((q.d.r.r.l.i p.l).l.l.k f).r.l.o l) (λp q _ _ _ r=>
  (((r.t (I0 q)).l.l.l.k f).r.l.h l).d p) m o);b.d (λ_=>i) (λ_ k=>((k.t e).l.s.d.l.l.k f).r.l.f) (λk l=>have m:=(e.b l).l;O<|have o:g.k5:=λo p=>((h.h p).r.i (m.a o)).l.l.l.d f;have p:g.k6 n:=λp q=>(((h.h p).r.t (I0 q)).h m).l.l.l.d f;g.u o (λq r=>
  ((r.d.i (m.a q).l).l.l.k f).l.f) (λq r _ s=>have t:=m.a q;(((h.k r).r.h (s.m ((c.e k).r.e (t.z t)))).i t).l.l.l.d f) o p (λq r _ s t=>have u:=m.a q;(((h.k r).h ((I3 s t).v (t.m ((c.e k).r.e (u.z u))))).i u).l.l.l.d f) (λq r=>((h.k r).r.l.i (m.a q)).l.l.l.d f) (λq r _ _ _ s=>
  ((((h.e q).t s).t (I0 r)).h m).l.l.l.d f) o p) (λ_=>j) i (λk l _ m o=>have p:=e.b l;have q:=I3 m o;O<|have r:m.k7:=λr=>((p.t (q.v r)).r.d.l.l.i p).l.f;have s:m.k3:=λs=>have t:=p.t (q.v s);(t.l.b t.r).d.l.f;m.u (λ_=>r) (λt _=>have u:=((t.l.l.t q).u p).l;have v:g.k1:=(λv=>
  have w:=f.v (u.t v).r;(w.r.u w.l).s.d.l.F w.l);have w:g.k6 n:=λw x=>(((h.h w).r.t (I0 x)).i u).l.d f;g.u v (λx y=>(y.d.i (f.b (u.t x).l)).l.f) v v w v v (λx y _ _ _ z=>((((h.e x).t z).t (I0 y)).i u).l.d f) v w) (λ_=>r) (λ_=>s) r (λt u v w x=>
  have y:=p.t (q.v u);((t.l.t ((((x.m ((c.e k).r.e (t.l.z t.l))).v (I3 w x)).u y.r).u ((t.l.t (I5 v ((m.i (t.l.z Er)).e q.s))).u y.l)).l).l.l.t f).l.s.d.o f) (λt u v=>have w:=p.t (q.v u);(f.a ((((t.l.t (I5 v ((m.i (t.l.z Er)).e q.s))).u w.l).t w.r).r.l.u t.l).l).d.l.o f) r (λ_ t u _ _ v=>
  have w:=p.t (q.v t);((((I0 u).P 0 (I0 u)).e ((w.r.v w.l).z Er)).t v).f) s) (λ_ k _ l m=>have o:=e.v k;have p:=o.l;have q:=o.r.l;have r:=o.r.r;open T in have s:l.k8:=λs t=>have u:=(m.k t).r.l;(((u.i s.l).l.l.k f).r.l.n.n.n.n.n.P 0 u).d (p.z (s.l.v (s.r.l.z ((s.r.l.u q).t r))));have t:l.k6 n:=(λt u=>
  ((((((I0 u).l.l.l.k f).r.l.n.n.n.n.n.n.P 0 (((I0 u).t (I0 l)).P 0 ((I0 u).t (I0 l)))).e (p.z (Er.z (q.v r)))).t m).k t).r.l.f);l.u s (λu v=>have w:=((r.v (q.t v)).u u.l.l).l;have x:g.k1:=λx=>have y:=f.v (w.v (r.b x));(y.r.u y.l).s.d.l.F y.l;have y:g.k6 n:=(λy z=>
  (((h.h y).r.t (I0 z)).h r).d (w.t f));g.u x (λz A=>(A.d.i (f.b (w.v (r.a z)))).l.f) x x y x x (λz A _ _ _ B=>((((h.e z).t B).t (I0 A)).h r).d (w.t f)) x y) (λu v _ w=>have x:=(m.k v).r.h (w.m (b.o.e (u.l.z u.l)));(((x.i u.l).l.l.k f).r.l.n.n.n.n.n.P 0 x).d (p.z (u.l.v (u.r.l.z ((u.r.l.u q).t r))))) s t (λu _ _ _ v _ w=>
  w.d ((v.m (b.o.e (u.l.z u.l))).t (Er.z (u.l.v u.r)))) s (λu v _ _ _ w=>(((((((I0 v).l.l.l.k f).r.l.n.n.n.n.n.n.P 0 (((I0 v).t (I0 l)).P 0 ((I0 v).t (I0 l)))).e (p.z (Er.z (q.v r)))).t m).e u).t w).f) (λu v=>((((m.h v).r.i u.l).l.l.k f).r.l.n.n.n.n.n.P 0 (m.h v).r).d (p.z (u.l.v (u.r.l.z ((u.r.l.u q).t r))))) t) (λk l=>
  have m:=(e.b k).l;O<|have o:g.k5:=λo p=>((h.h p).r.i (m.a o)).l.l.l.d f;have p:g.k6 n:=λp q=>(((h.h p).r.t (I0 q)).h m).l.l.l.d f;g.u o (λq r=>((r.d.i (m.a q).l).l.l.k f).l.f) (λq r _ s=>have t:=m.a q;(((h.k r).r.h (s.m (l.b.e (t.z t)))).i t).l.l.l.d f) o p (λq r _ s t=>
  have u:=m.a q;(((h.k r).h ((I3 s t).v (t.m (l.b.e (u.z u))))).i u).l.l.l.d f) (λq r=>((h.k r).r.l.i (m.a q)).l.l.l.d f) (λq r _ _ _ s=>((((h.e q).t s).t (I0 r)).h m).l.l.l.d f) o p) (λ_ l _=>j l) λk _=>j k) (λe f _ _ _ g=>have h:f.k7:=(λh=>
  ((J0 a).h h.r).l.f);have i:f.k3:=λi=>(i.l.b i.r).d.l.f;f.u (λ_=>h) (λ_ j=>have k:b.k7:=λk=>((j.b k).d.l.l.l.l.l.k e).l.l.f;have l:b.k3:=λl=>((j.a l).b (j.b l)).d.l.f;b.d (λ_=>k) (λ_ m=>((m.t j).l.s.d.l.l.k e).l.l.f) (λ_=>k) (λ_=>l) k (λ_ m _ o p=>
  have q:=j.b m;have r:=I3 o p;O<|have s:o.k5:=λs t=>(((q.t (r.v t)).d.l.r.i s.l).l.l.l.k e).l.l.f;have t:o.k7:=λt=>(q.t (r.v t)).d.r.l.l.F q;have u:o.k10 n:=λu v w=>(((I5 w ((o.i (u.l.z Er)).e r.s)).s.d.i u.l).l.l.l.k e).l.l.o (q.t (r.v v));o.u s (λv=>
  (((v.l.l.t r).u q).s.d.l.l.k e).l.l.f) (λ_=>t) s t u u t s λv _ _ w=>w.l.d (r.v v)) (λ_ m o _ p=>((((I0 o).P 0 (I0 o)).e (Er.z ((j.a m).v (j.b m)))).t p).f) k (λ_ m o _ _ p=>((((I0 o).P 0 (I0 o)).e (((j.b m).v (j.a m)).z Er)).t p).f) l) (λ_=>h) (λ_=>i) h (λj _ _ k l=>
  ((g.k j).l.h (J5 b (k.e (I3 k l).s).w)).l.l.d e) (λ_ j k _ l=>((((I0 k).P 0 (I0 k)).e (Er.z (j.l.v j.r))).t l).f) h (λ_ j k _ _ l=>((((I0 k).P 0 (I0 k)).e ((j.r.v j.l).z Er)).t l).f) i) (λe f g h _ i=>have j:g.k3:=λj=>(j.l.b j.r).d.l.f;have k:g.k4 n:=(λk l=>
  ((I0 l).h (k.l.v k.r)).r.f);g.u (λ_=>j) (λl m=>open T in have o:b.k3:=λo=>have p:=((I0 h).h l).l.l.k (e.a o);(p.P 0 p).F (e.b o).r;have p:b.k18 n:=(λp q r=>have s:=e.v p;have t:=s.r.l;have u:=s.r.r;r.y (λv=>(((s.l.t (q.q I2 (r.i (t.b (u.t v)).s))).d.h (u.v t)).l.l.l.h f).r.f) λv=>
  have w:v.k5:=λw x=>(w.a x).d.r.f;have x:v.k6 n:=λx y=>((I0 y).h x).r.f;v.u w (λy=>y.d.l.l.f) (λy z=>((f.a (((t.a (u.t (y.b z).l)).u u).t t).l.l.l).t f).l.d.l.f) w x (λy z A B _ C=>((C.r.t (I0 A)).n.P 0 (C.t (I0 B))).F (y.v z)) (λy z _ A=>
  (I0 A).F (y.b z).l) (λy z _ _ _ A=>(A.t (I0 z)).d y) w x);b.d (λ_=>o) (λ_ q=>((q.t e).l.s.d.l.l.h f).r.f) (λ_=>p) (λ_=>o) o (λq r _ s t=>have u:=e.b r;have v:=I3 s t;O<|have w:s.k7:=λw=>((u.t (v.v w)).r.d.l.l.i u).l.f;have x:s.k3:=(λx=>
  have y:=u.t (v.v x);(y.l.b y.r).d.l.f);s.u (λ_=>w) (λy _=>have z:=((y.l.l.t v).u u).l;have A:h.k1:=λA=>((f.a (z.t A).r).t l).r.d.l.l.f;have B:h.k6 n:=λB C=>((((I0 C).i z).l.h f).l.h B).r.f;h.u A (λC=>(f.a (z.t C).l).s.d.l.f) A A B A A (λC D _ _ _ E=>
  (((E.t (I0 D)).i z).l.h f).l.d C) A B) (λ_=>w) (λ_=>x) w (λy z A B C=>have D:=u.t (v.v z);(f.a ((y.l.t ((((C.m ((c.e q).r.e (y.l.z y.l))).v (I3 B C)).u D.r).u ((y.l.t (I5 A ((s.i (y.l.z Er)).e v.s))).u D.l)).l).l.l.t f).l).s.d.l.f) (λy z A=>
  have B:=u.t (v.v z);((f.a ((((y.l.t (I5 A ((s.i (y.l.z Er)).e v.s))).u B.l).t B.r).r.l.u y.l).l).l.d.h f).l.f) w (λ_ y z _ _ A=>have B:=u.t (v.v y);((((I0 z).P 0 (I0 z)).e ((B.r.v B.l).z Er)).t A).f) x) (λ_ q _ r s=>have t:=e.v q;have u:=t.l;have v:=t.r.l;have w:=t.r.r;have x:=v.v w;have y:r.k8:=(λy z=>
  have A:=(s.k z).r.l;((((A.i y.l).l.l.k f).h m).n.n.n.n.P 0 A).d (u.z (y.l.v (y.r.l.z ((y.r.l.u v).t w)))));have z:r.k6 n:=λz A=>(((((((I0 A).l.l.l.k f).h m).n.n.n.n.n.P 0 (((I0 A).t (I0 r)).P 0 ((I0 A).t (I0 r)))).e (u.z (Er.z x))).t s).k z).r.l.f;r.u y (λA B=>
  have C:=((w.v (v.t B)).u A.l.l).l;have D:h.k1:=λD=>((f.a (C.v (w.b D))).t l).r.d.l.l.f;have E:h.k6 n:=λE F=>((((I0 F).h w).h (C.t f)).l.h E).r.f;h.u D (λF=>(f.a (C.v (w.a F))).s.d.l.f) D D E D D (λF G _ _ _ J=>(((J.t (I0 G)).h w).h (C.t f)).l.d F) D E) (λA B _ C=>
  have D:=(s.k B).r.h (C.m (b.o.e (A.l.z A.l)));((((D.i A.l).l.l.k f).h m).n.n.n.n.P 0 D).d (u.z (A.l.v (A.r.l.z ((A.r.l.u v).t w))))) y z (λA _ _ _ B _ C=>C.d ((B.m (b.o.e (A.l.z A.l))).t (Er.z (A.l.v A.r)))) y (λA B _ _ _ C=>((((((((I0 B).l.l.l.k f).h m).n.n.n.n.n.P 0 (((I0 B).t (I0 r)).P 0 ((I0 B).t (I0 r)))).e (u.z (Er.z x))).t s).e A).t C).f) (λA B=>
  have C:=(A.r.l.u v).t w;(((((s.z.r.l.h x).e (C.l.v f)).t i).h l).l.l.n.n.n.n.P 0 (s.h B).r).d (u.z (A.l.v (A.r.l.z C)))) z) (λq _=>p q) (λ_ q r _ _ s=>(((((((I0 r).i (e.b q)).l.t (I0 h)).h l).l.l.n.n.n.n.n.P 0 (I0 r)).e ((e.a q).z Er)).t s).f) o) (λ_=>k) (λ_=>j) j (λl m o _ _ p _=>
  open T in have q:b.k3:=λq=>have r:=(I0 o).k (m.l.v (e.a q));(((((r.P 0 r).i (e.b q).r).t (I0 h)).e l).t p).r.f;b.d (λ_=>q) (λ_ r=>((r.t e).l.s.d.l.l.h f).r.f) (λr s=>have t:=(e.b s).l;O<|have u:h.k5:=λu v=>((v.d.l.r.i (t.a u)).l.l.l.h f).l.f;have v:h.k6 n:=(λv w=>
  ((((I0 w).h t).l.l.l.h f).l.h v).r.f);h.u u (λw=>((t.a w).l.s.d.l.l.h f).l.f) (λw x _ y=>have z:=t.a w;((((y.m ((c.e r).r.e (z.z z))).d.l.i z).l.l.l.h f).l.k x).r.f) u v (λw x _ y z=>have A:=t.a w;((((I3 y z).s.d.h (z.m ((c.e r).r.e (A.z A)))).i A).l.l.l.h f).l.s x) (λw x=>
  ((x.d.r.r.l.i (t.a w)).l.l.l.h f).l.f) (λw x _ _ _ y=>(((y.t (I0 x)).h t).l.l.l.h f).l.d w) u v) (λ_=>q) q (λr s _ t u=>have v:=e.b s;have w:=I3 t u;O<|have x:t.k7:=λx=>((v.t (w.v x)).r.d.l.l.i v).l.f;have y:t.k3:=λy=>have z:=v.t (w.v y);(z.l.b z.r).d.l.f;t.u (λ_=>x) (λz _=>
  have A:=((z.l.l.t w).u v).l;have B:h.k1:=λB=>((f.b (A.t B).r).d.k l).l.f;have C:h.k6 n:=λC D=>((((I0 D).i A).l.h f).l.h C).r.f;h.u B (λD=>(f.a (A.t D).l).s.d.l.f) B B C B B (λD E _ _ _ F=>(((F.t (I0 E)).i A).l.h f).l.d D) B C) (λ_=>x) (λ_=>y) x (λz A B C D=>
  have E:=v.t (w.v A);(f.a ((z.l.t ((((D.m ((c.e r).r.e (z.l.z z.l))).v (I3 C D)).u E.r).u ((z.l.t (I5 B ((t.i (z.l.z Er)).e w.s))).u E.l)).l).l.l.t f).l).s.d.l.f) (λz A B=>have C:=v.t (w.v A);((f.a ((((z.l.t (I5 B ((t.i (z.l.z Er)).e w.s))).u C.l).t C.r).r.l.u z.l).l).l.d.h f).l.f) x (λ_ z A _ _ B=>
  have C:=v.t (w.v z);((((I0 A).P 0 (I0 A)).e ((C.r.v C.l).z Er)).t B).f) y) (λ_ r _ s t=>have u:=e.v r;have v:=u.l;have w:=u.r.l;have x:=u.r.r;have y:s.k8:=λy z=>have A:=(t.k z).r.l;(((A.i y.l).l.l.h f).r.n.n.n.n.P 0 A).d (v.z (y.l.v (y.r.l.z ((y.r.l.u w).t x))));have z:s.k6 n:=(λz A=>
  ((((((I0 A).l.l.l.h f).r.n.n.n.n.n.P 0 (((I0 A).t (I0 s)).P 0 ((I0 A).t (I0 s)))).e (v.z (Er.z (w.v x)))).t t).k z).r.l.f);s.u y (λA B=>have C:=((x.v (w.t B)).u A.l.l).l;have D:h.k1:=λD=>((f.b (C.v (x.b D))).d.k l).l.f;have E:h.k6 n:=(λE F=>
  ((((I0 F).h x).h (C.t f)).l.h E).r.f);h.u D (λF=>(f.a (C.v (x.a F))).s.d.l.f) D D E D D (λF G _ _ _ J=>(((J.t (I0 G)).h x).h (C.t f)).l.d F) D E) (λA B _ C=>have D:=(t.k B).r.h (C.m (b.o.e (A.l.z A.l)));(((D.i A.l).l.l.h f).r.n.n.n.n.P 0 D).d (v.z (A.l.v (A.r.l.z ((A.r.l.u w).t x))))) y z (λA _ _ _ B _ C=>
  C.d ((B.m (b.o.e (A.l.z A.l))).t (Er.z (A.l.v A.r)))) y (λA B _ _ _ C=>(((((((I0 B).l.l.l.h f).r.n.n.n.n.n.P 0 (((I0 B).t (I0 s)).P 0 ((I0 B).t (I0 s)))).e (v.z (Er.z (w.v x)))).t t).e A).t C).f) (λA B=>((((t.h B).r.i A.l).l.l.h f).r.n.n.n.n.P 0 (t.h B).r).d (v.z (A.l.v (A.r.l.z ((A.r.l.u w).t x))))) z) (λr s=>
  have t:=(e.b r).l;O<|have u:h.k5:=λu v=>((v.d.l.r.i (t.a u)).l.l.l.h f).l.f;have v:h.k6 n:=λv w=>((((I0 w).h t).l.l.l.h f).l.h v).r.f;h.u u (λw=>((t.a w).l.s.d.l.l.h f).l.f) (λw x _ y=>have z:=t.a w;((((y.m (s.b.e (z.z z))).d.l.i z).l.l.l.h f).l.k x).r.f) u v (λw x _ y z=>
  have A:=t.a w;((((I3 y z).s.d.h (z.m (s.b.e (A.z A)))).i A).l.l.l.h f).l.s x) (λw x=>((x.d.r.r.l.i (t.a w)).l.l.l.h f).l.f) (λw x _ _ _ y=>(((y.t (I0 x)).h t).l.l.l.h f).l.d w) u v) (λ_ r s _ _ t=>(((((((((I0 s).i (e.b r)).l.t (I0 h)).e l).t p).r.t (I0 o)).n.n.n.n.n.P 0 (I0 s)).e ((m.l.v (e.a r)).z Er)).t t).f) q) (λ_ l m _ o=>
  ((((I0 m).P 0 (I0 m)).e (Er.z (l.l.v l.r))).t o).f) (λl _=>k l) (λ_ l m _ _ o=>((((I0 m).P 0 (I0 m)).e ((l.r.v l.l).z Er)).t o).f) j) d
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n∧S4 n∧S5 n∧S6 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1;have J1:=@L1 n J0;have J2:=@L2 n I.1 J0 I.2.2.1;have J3:=@L3 n I.1 I.2.2.1 I.2.2.2.1;have J4:=@L4 n I.1 I.2.2.1 I.2.2.2.1;have J5:=@L5 n I.1 I.2.2.1 I.2.2.2.1 J3 I.2.2.2.2.1 J4 I.2.2.2.2.2.1;have J6:=@L6 n I.1 J0 I.2.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.1 J5;⟨J0,J1,J2,J3,J4,J5,J6⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True a a o→A n True b o x→A n True y b z→A n True a y u→A n True b b v→A n True u v s→A n True z s t→A n True x t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2.1;have I5:=(all n).2.2.2.2.2.1;have I6:=(all n).2.2.2.2.2.2;λa b c d e f g h=>
  Eb λi=>a.y (λj=>e.y (λk=>open T in b.y (λl=>have m:=l.t (Er.z j);have o:=h.i m;c.y (λp=>d.y (λq=>open T in f.y (λr=>g.y (λs=>i (((h.i m).j (s.t (p.z (r.t (q.z k))))).v I2 R0).s) λs=>have t:s.k19 n:=λt u v=>(I0 v).o ((k.a (r.b u)).v (p.b t));have u:s.k6 n:=(λu v=>
  ((I0 v).h p).d (q.b (r.a u)));s.u (λv w=>have x:=((p.b v).b (k.a (r.b w))).u (q.a (r.a w));i (((h.i (l.t ((p.b v).z ((x.z x).u j).s))).v I2 R1).t x).s) (λv=>((p.a v).d.l.h r).s q) (λv w x y=>have z:=(I0 x).k ((r.a w).v q);have A:=p.v v;have B:=k.v (r.b w);((((z.P 0 z).e (A.l.z A.l)).u (I1 y)).h (B.r.v A.r)).d (A.r.b B.l)) t u (λv w x y _ z=>
  (((z.r.t (I0 x)).k ((r.a w).v q)).n.P 0 ((z.t (I0 y)).h ((r.b w).v k))).d (p.v v)) (λv w _=>t v w) (λv w x _ _ y=>have z:=(y.t (I0 w)).k p;((y.z.r.l.r.t (I0 x)).n.n.P 0 (z.P 0 z)).d (Er.z (k.v (r.b v)))) (λv w x y=>((((I0 x).h ((r.b w).v k)).h (p.b v)).t (I0 y)).f) u) λr=>
  have s:=(I3 r e).v k;have t:=(I3 r e).s;have u:r.k7:=λu=>(k.b u).d.l.l.o s;have v:r.k3:=λv=>((k.a v).b (k.b v)).d.l.f;r.u (λ_=>u) (λw=>((c.o.e p).e (((q.b w).t (k.z k)).z Er)).k R1) (λ_=>u) (λ_=>v) u (λw x y z A=>have B:=q.a w;have C:=a.q I2 ((A.i B.s).j B.s);((j.v (C.t (I3 z (a.e C)))).u (k.b x)).s.d.l.d ((B.t (I5 y ((r.i (q.t (B.z Er))).e t))).u (k.a x))) (λw x y=>
  have z:=q.a w;((z.t (I5 y ((r.i (q.t (z.z Er))).e t))).d.k ((k.a x).v (k.b x))).l.F z) u (λw x y z=>have A:=q.a w;have B:=I3 y (a.e (j.t (A.z A)));have C:=k.v x;have D:=((B.u C.r).t C.l).l;have E:=A.t D;have F:=I5 z ((r.i (q.t (E.z Er))).e t);((((A.t (D.t (F.t (I4 (y.e B.s) ((r.i (q.t ((E.t F).z Er))).e t))))).d.h (q.b w)).h s).h C.l).F E) v) λq=>
  f.y (λr=>g.y (λs=>i (((h.i m).j (s.t (p.z (r.t (Er.z k))))).v I2 (R3 q)).s) λs=>open T in have t:s.k19 n:=λt u v=>(I0 v).o ((k.a (r.b u)).v (p.b t));have u:s.k6 n:=λu v=>((I0 v).k p).o (k.b (r.b u));s.u (λv w=>have x:=r.a w;have y:=p.b v;have z:=k.v (r.b w);have A:=y.b z.l;have B:=y.a z.r;have C:=p.a v;have D:=A.v (B.u C);open T in have E:q.k7:=(λE=>
  (E.d.r.l.l.h x).d D);have F:q.k17 n:=(λF G=>have J:=C.v F;have K:=A.v (B.t J);O<|have L:G.k11:=λL M=>(M.d.r.l.l.i (F.a (C.t (x.b L)))).l.f;have M:G.k5:=λM N=>(N.d.l.r.h ((x.a M).v K)).l.f;have N:G.k6 n:=λN P=>((((I0 P).k x).h J).l.h N).r.f;G.u L (λP=>
  (F.a (C.t (B.v (A.t (x.a P))))).s.d.l.f) L M N (λP Q _ S U=>have V:=A.t (x.a P);(((I3 S U).s.d.h (U.m (b.a.e (y.t (V.z V))))).h ((x.a P).v K)).l.s Q) (λP Q=>(Q.d.r.r.l.h ((x.a P).v K)).l.f) (λP Q _ _ _ S=>(((S.t (I0 Q)).k x).h J).l.d P) M N);q.u (λ_=>E) (λ_ G=>
  (G.s.d.h x).d D) (λ_=>E) (λ_=>F) E (λ_ G _ J K=>have L:=I3 J K;O<|have M:J.k7:=λM=>(L.v M).d.r.l.l.f;have N:J.k5:=λN P=>((L.v P).d.l.r.k (N.l.v x)).s (C.v G);have P:J.k10 n:=λP Q S=>(((I5 S ((J.i (P.l.z Er)).e L.s)).s.d.k (P.l.v x)).k (C.v G)).o (L.v Q);J.u (λ_=>M) (λQ=>
  ((G.v (C.t (B.v (A.t (x.a Q.l))))).t L).s.d.r.f) (λ_=>M) N M P P M N λQ _ _ S=>S.l.d (L.v Q)) (λ_ G _ J K=>have L:=A.v (B.t (C.v G));have M:J.k1:=λM=>have N:=G.v (C.t (x.b M));(N.r.u N.l).s.d.l.F N.l;have N:J.k6 n:=λN P=>(((K.h N).r.t (I0 P)).h x).d L;J.u M (λP Q=>
  (Q.d.i (G.b (C.t (B.v (A.t (x.a P)))))).l.f) M M N M M (λP Q _ _ _ S=>((((K.e P).t S).t (I0 Q)).h x).d L) M N) E (λ_ J _=>F J) λG _=>F G) (λv=>((p.b v).d.l.k r).o k) (λv w x y=>have z:=p.b v;have A:=k.v (r.b w);have B:=A.r;have C:=p.a v;have D:=e.e (k.t (B.z B));y.y (λE=>
  x.k (b.a.e (z.t ((z.b A.l).z (z.a (B.t E)))))) λE=>have F:E.k5:=λF G=>((C.t F).a (C.t G)).d.r.f;have G:E.k12 n:=λG J=>(z.a (B.t (((I3 J D).u C).t (C.t G)).r)).d.l.o (B.v z);E.u F (λJ=>(C.t J).d.l.l.F C) (λJ K=>(z.a (B.t ((C.t J).b (C.t K)).l)).d.o (B.v z)) F G (λJ K L M _ N=>
  ((N.r.t (I0 L)).n.P 0 (N.t (I0 M))).F ((C.t J).v (C.t K))) (λJ K _ L=>(I0 L).F ((C.t J).b (C.t K)).l) G F λJ K=>have L:=((I3 K D).u C).t (C.t J);(z.b (B.t L.r)).d.l.F (z.b (B.t L.l))) t u (λv w _ x y=>have z:=p.b v;have A:=r.b w;have B:=I3 x y;have C:=A.v k;O<|have D:x.k7:=(λD=>
  ((z.a (k.b (A.t (B.v D)))).d.l.h C).o z);have E:x.k8:=λE F=>(z.b (k.b (A.t (B.v F)))).d.l.F E.l;x.u (λ_=>D) (λF=>(F.l.d.l.h (B.t C)).o z) (λ_=>D) E D (λF G J=>(F.l.t (I5 J ((x.i (F.l.z Er)).e B.s))).d.o ((k.a (A.t (B.v G))).v z)) E D (λF G J K=>
  have L:=k.v (A.t (B.v G));have M:=z.a L.l;have N:=I5 K ((x.i (M.z Er)).e B.s);(((M.t (N.t (I4 (J.e (L.r.v (z.t (F.l.z F.l)))) ((x.i ((M.t N).z Er)).e B.s)))).d.h F.r).h C).o z) λF=>have G:=k.v (A.t (B.v F));(z.b G.r).d.l.F (z.b G.l)) (λv w _=>t v w) (λv w x _ _ y=>
  have z:=(y.t (I0 w)).k p;((y.z.r.l.r.t (I0 x)).n.n.P 0 (z.P 0 z)).d (Er.z (k.v (r.b v)))) (λv w x y=>((((I0 x).h ((r.b w).v k)).h (p.b v)).t (I0 y)).f) u) λr=>have s:=I3 r e;have t:=s.v k;have u:=r.j k;open T in have v:r.k7:=λv=>(k.b v).d.l.l.o t;have w:r.k3:=(λw=>
  ((k.a w).b (k.b w)).d.l.f);r.u (λ_=>v) (λx=>g.y (λy=>have z:=y.t (p.z Er);have A:=o.j z;i (A.v I2 (R8 u q (Z.r.e t) (Zt λB=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>open T in i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>open T in i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>
  i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λ_=>i (A.v I2 (R8 u q (Z.r.e t) (Zt λC=>open T in have D:q.k7:=λD=>(B.l.l.k D).l.l.f;have E:q.k17 n:=(λE F=>have G:=(B.l.l.h E).l;have J:=(C.l.l.h E).l;O<|have K:F.k8:=(λK L=>
  (G.k L).r.d (((x.a K).s.z (x.a K).s).u x));have L:F.k6 n:=λL M=>((G.h L).r.t (I0 M)).f;F.u K (λM=>((J.P 0 J).P 0 (J.P 0 J)).F M) (λM N _ P=>have Q:=x.t ((x.a M).z (x.a M));(G.k N).r.d ((P.m (d.o.e Q)).u Q)) K L (λM _ _ _ N _ P=>have Q:=x.a M;P.d ((N.m (d.o.e (x.t (Q.z Q)))).t (Er.z (Q.v (x.b M))))) K (λM N _ _ _ P=>
  (((G.e M).t P).t (I0 N)).f) (λM N _ _ P=>((G.e N).t P).d (((x.a M).s.z (x.a M).s).u x)) L);q.u (λ_=>D) (λ_ F=>B.l.l.F F) (λ_=>D) (λ_=>E) D (λ_ F _ G J=>have K:=I3 G J;have L:=I4 (r.e s.s) (G.e K.s);O<|have M:G.k5:=λM N=>((k.b ((x.a (L.t M.r)).t (K.v N)).l).d.h (M.l.v x)).l.o k;have N:G.k7:=(λN=>
  (K.v N).d.r.l.l.f);have P:G.k10 n:=λP Q S=>(((x.v (P.l.t (I5 S ((G.i (P.l.z Er)).e K.s)))).u ((x.a (L.t P.r)).t (K.v Q)).l).t k).l.s.d.l.o k;G.u M (λQ _=>have S:=((x.a Q.l).t K).s;i ((o.j z).v I2 (R8 u q (Z.r.e t) (Zt λU=>have V:=U.l.l.k F;(V.P 0 V).d ((S.z S).u x)))).s) (λ_=>N) M N P P N M λQ _ _ S=>
  S.l.d (K.v Q)) (λ_ F _ G J=>have K:=(B.l.l.e F).t J;have L:=(C.l.l.k F).l;have M:G.k8:=λM N=>(K.k N).r.d (((x.a M).s.z (x.a M).s).u x);have N:G.k6 n:=λN P=>((K.h N).r.t (I0 P)).f;G.u M (λP Q=>have S:=Q.u (x.a P).l;((L.P 0 L).P 0 (L.P 0 L)).d (((S.z S).z (S.z S)).u x)) (λP Q _ S=>
  have U:=x.t ((x.a P).z (x.a P));(K.k Q).r.d ((S.m (d.o.e U)).u U)) M N (λP _ _ _ Q _ S=>have U:=x.a P;S.d ((Q.m (d.o.e (x.t (U.z U)))).t (Er.z (U.v (x.b P))))) M (λP Q _ _ _ S=>(((K.e P).t S).t (I0 Q)).f) (λP Q _ _ S=>((K.e Q).t S).d (((x.a P).s.z (x.a P).s).u x)) N) D (λ_ G _=>E G) λF _=>E F))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s) λy=>
  have z:=(I3 y (e.e s)).s;((I4 (r.e s.s) ((y.i (p.t ((I5 q ((y.i p).e z)).z Er))).e z)).s.d.h x).l.o k) (λ_=>v) (λ_=>w) v (λx y z A B=>have C:=(I5 z ((r.i x).e s.s)).u (k.a y);(((k.v (e.q I2 ((B.i C).j C))).t (I3 A B)).u (k.b y)).s.d.l.f) (λx y z=>
  ((I5 z ((r.i x).e s.s)).d.k ((k.a y).v (k.b y))).l.f) v (λ_ x y _ _ z=>((((I0 y).P 0 (I0 y)).e (((k.b x).v (k.a x)).z Er)).t z).f) w) λp=>have q:=I0 p;d.y (λr=>open T in f.y (λs=>g.y (λt=>i ((o.j (t.t (Er.z (s.t (r.z Er))))).v I2 (R2 p e)).s) λt=>
  have u:t.k5:=λu v=>(q.h u).F (r.b (s.a v));have v:t.k18 n:=λv w x=>have y:=k.v (s.b v);((q.k ((I3 p (x.e y.r.s)).v y.l)).t (I0 w)).s ((s.a v).v r);t.u u (λw=>((q.h w).l.h s).s r) (λ_=>v) u (λw=>have x:=k.v (s.b w);have y:=x.l.a x.r;have z:=r.v (s.a w);(q.h ((I3 p (a.e (x.l.t (((y.u (z.l.t (x.l.b x.r))).z z.l.s).u j)).s)).v x.l)).d (y.u z.r)) (λw x y _ _ z=>
  (((q.e w).t z).r.t (I0 y)).s ((s.a x).v r)) (λw x y z A=>have B:=(((A.z.l.k ((s.a x).v r)).t q).k w).l.t (I0 z);have C:=k.v (s.b x);((A.t (I0 y)).P 0 (B.P 0 B).n.n.n).d (Er.z (Er.z (C.r.v C.l).s))) (λw _=>v w) u λw _ x=>have y:=k.v (s.b w);(((q.t (I0 t)).t (I0 x)).h (y.l.v y.r)).F (r.b (s.a w))) λs=>
  have t:=I3 s e;have u:=t.v k;have v:s.k7:=λv=>(k.b v).d.l.l.o u;have w:s.k3:=λw=>((k.a w).b (k.b w)).d.l.f;s.u (λ_=>v) (λx=>have y:=r.v x;have z:=y.r;have A:=p.i (z.t (k.z k));g.y (λB=>i ((o.j B).v I2 (R5 p (s.i r) e (Z.r.e (Er.z (z.u y.l).s)) (Z.r.l.h y.l).w)).s) λB=>
  ((I0 B).h ((I5 B ((p.i (z.t (t.z Er))).e (A.v I2 R1))).v u)).F (A.v I2 R1)) (λ_=>v) (λ_=>w) v (λx y z A B=>have C:=r.a x;have D:=a.q I2 ((B.i C.s).j C.s);((j.v (D.t (I3 A (a.e D)))).u (k.b y)).s.d.l.d ((C.t (I5 z ((s.i (r.t (C.z Er))).e t.s))).u (k.a y))) (λx y z=>
  have A:=r.a x;((A.t (I5 z ((s.i (r.t (A.z Er))).e t.s))).d.k ((k.a y).v (k.b y))).l.F A) v (λx y z A=>have B:=r.a x;have C:=I3 z (a.e (j.t (B.z B)));have D:=k.v y;have E:=((C.u D.r).t D.l).l;have F:=B.t E;have G:=I5 A ((s.i (r.t (F.z Er))).e t.s);((((B.t (E.t (G.t (I4 (z.e C.s) ((s.i (r.t ((F.t G).z Er))).e t.s))))).d.h (r.b x)).h u).h D.l).F F) w) λr=>
  f.y (λs=>g.y (λt=>have u:=t.t (Er.z (s.t (Er.z k)));have v:=(h.i m).j u;have w:=(h.i m).j u;i (v.v I2 (R6 p r (Zt λx=>open T in have y:p.k8:=(λy z=>O<|i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>open T in i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λA=>have B:=(A.r.r.l.k z).r.l;open T in have C:r.k3:=(λC=>
  have D:=B.k (y.a C);have E:=(y.b C).r.s;(B.n.P 0 ((D.P 0 D).P 0 (D.P 0 D))).d ((Er.z (E.z E)).u y));have D:r.k18 n:=(λD E F=>have G:=(y.b D).l;have J:=(y.b D).r;F.y (λK=>have L:=G.v (J.t K);E.k (c.o.e (G.t ((L.l.u L.r).z L.r)))) λK=>have L:K.k5:=(λL M=>
  (L.a M).d.r.f);have M:K.k6 n:=λM N=>((I0 N).h M).r.f;K.u L (λN=>N.d.l.l.f) (λN P=>(G.a (J.t (N.b P).l)).d.o (J.v G)) L M (λN P Q S _ U=>((U.r.t (I0 Q)).n.P 0 (U.t (I0 S))).F (N.v P)) (λN P _ Q=>(I0 Q).F (N.b P).l) (λN P _ _ _ Q=>(Q.t (I0 P)).d N) L M);r.u (λ_=>C) (λ_ E=>
  x.r.l.d E) (λ_=>D) (λ_=>C) C (λE F _ G J=>have K:=y.b F;have L:=I3 G J;O<|have M:G.k7:=λM=>((K.t (L.v M)).r.d.l.l.i K).l.f;have N:G.k3:=λN=>have P:=K.t (L.v N);(P.l.b P.r).d.l.f;G.u (λ_=>M) (λP=>(B.n.n.n.P 0 (A.r.l.h P.l)).d ((Er.z (L.u K)).u y)) (λ_=>M) (λ_=>N) M (λP Q S U V=>
  have W:=K.t (L.v Q);(((V.m ((a.a.e E).r.e (P.l.z P.l))).v (I3 U V)).u W.r).s.d.l.d (P.l.v ((P.l.t (I5 S ((G.i (P.l.z Er)).e L.s))).u W.l))) (λP Q S=>have U:=K.t (L.v Q);((P.l.t (I5 S ((G.i (P.l.z Er)).e L.s))).d.k (U.l.v U.r)).l.F P.l) M (λ_ P Q _ _ S=>
  have U:=K.t (L.v P);((((I0 Q).P 0 (I0 Q)).e ((U.r.v U.l).z Er)).t S).f) N) (λ_ E _ F=>have G:=A.r.l.t (I0 F);have J:=(y.b E).l.s;(B.n.n.n.n.P 0 (G.P 0 G)).d ((Er.z (J.z J)).u y)) (λE _=>D E) (λ_ E F G=>(B.n.n.P 0 ((A.r.l.t (I0 G)).t (I0 F))).d ((Er.z (y.b E).s).u y)) C))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s);have z:p.k6 n:=(λz A=>
  ((x.r.r.l.h z).r.t (I0 A)).f);p.u y (λA=>(x.r.r.P 0 x.r.r).F A) (λA B _ C=>i ((o.j u).v I2 (R6 p r (Zt λD=>have E:=D.r.r.l.k B;C.y (λF=>((E.r.h F).n.P 0 (E.l.l.P 0 E.l.l)).F A) λF=>have G:F.k5:=λG J=>(G.a J).d.r.f;have J:F.k6 n:=(λJ K=>
  ((I0 K).h J).r.f);F.u G (λK=>K.d.l.l.f) (λK L=>(K.b L).l.d.l.f) G J (λK L M N _ P=>((P.r.t (I0 M)).n.P 0 (P.t (I0 N))).F (K.v L)) (λK L _ M=>(I0 M).F (K.b L).l) (λK L _ _ _ M=>(M.t (I0 L)).d K) G J))).s) y z (λA B _ C D=>have E:=I3 C D;O<|i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>open T in i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λF=>have G:=F.r.r.l.k B;have J:=F.r.r.l.k B;open T in have K:r.k3:=(λK=>have L:=A.a K;have M:=(A.b K).r.s;D.y (λN=>have P:=G.h (E.v N);have Q:=(P.k L).P 0 (P.k L);(P.n.P 0 (Q.P 0 Q)).d ((Er.z (M.z M)).u A)) λN=>have P:N.k5:=(λP Q=>
  (L.a Q).d.r.F (L.a P));have Q:N.k6 n:=λQ S=>((I0 S).h L).s (L.a Q);N.u P (λS=>(L.a S).d.l.o L) (λS U=>(E.v ((L.b S).a (L.b U))).d.l.d E) P Q (λS U V W _ X=>((X.r.t (I0 V)).n.P 0 (X.t (I0 W))).d (((L.a U).v (L.a S)).z ((L.b U).v (L.b S)))) (λS U _ V=>
  (I0 V).F ((L.b S).a (L.b U))) (λS U _ _ _ V=>(V.t (I0 U)).d S) P Q);have L:r.k4 n:=(λL M=>have N:=(A.b L).l;have P:=(F.z.k A).l.e N;have Q:=(A.a L).s;have S:=P.r.t (I0 M);O<|have U:C.k7:=λU=>(E.v U).d.r.l.l.f;have V:C.k8:=λV W=>(S.P 0 (J.k (E.v W)).r.n.n).d ((Q.z (V.l.s.z V.l.s)).u A);C.u (λ_=>U) (λW=>
  have X:=N.v W.l;have a0:=((X.l.t E).s.z (X.r.t E).s).u N;(((P.l.e (X.l.u X.r)).t (I0 M)).n.n.P 0 ((J.P 0 J).P 0 (J.P 0 J))).d ((Q.z (a0.z a0)).u A)) (λ_=>U) V U (λW X _ a0 b0=>(S.P 0 (G.k (E.v X)).n).d ((Q.z ((I3 a0 b0).v ((b0.m ((c.a.e A).r.e (W.l.z W.l))).u (W.l.z W.l)))).u A)) V U (λW X=>
  have a0:=(G.h (E.v X)).r;(S.P 0 (a0.P 0 a0).n).d ((Q.z (W.l.s.z W.l.s)).u A)) λW _ _ X=>X.l.d (E.v W));r.u (λ_=>K) (λ_ M=>x.r.l.d M) (λ_=>L) (λ_=>K) K (λM N P Q S=>have U:=A.b N;have V:=I3 Q S;O<|have W:Q.k7:=λW=>((U.t (V.v W)).r.d.l.l.i U).l.f;have X:Q.k3:=(λX=>
  have a0:=U.t (V.v X);(a0.l.b a0.r).d.l.f);Q.u (λ_=>W) (λa0=>((((I0 P).P 0 ((I0 P).z.h a0.r)).e (((A.a N).s.z (V.u U)).u A)).u F).r.l.d (a0.l.u a0.r)) (λ_=>W) (λ_=>X) W (λa0 b0 c0 d0 e0=>have f0:=U.t (V.v b0);(((e0.m ((a.a.e M).r.e (a0.l.z a0.l))).v (I3 d0 e0)).u f0.r).s.d.l.d (a0.l.v ((a0.l.t (I5 c0 ((Q.i (a0.l.z Er)).e V.s))).u f0.l))) (λa0 b0 c0=>
  have d0:=U.t (V.v b0);((a0.l.t (I5 c0 ((Q.i (a0.l.z Er)).e V.s))).d.k (d0.l.v d0.r)).l.F a0.l) W (λ_ a0 b0 _ _ c0=>have d0:=U.t (V.v a0);((((I0 b0).P 0 (I0 b0)).e ((d0.r.v d0.l).z Er)).t c0).f) X) (λ_ M N P Q=>have S:=((Q.z.i M).u F).r.l.t (I0 P);((Q.t (I0 N)).P 0 (S.P 0 S)).d (Er.z (Er.z ((A.b M).l.v (A.b M).r)))) (λM _=>L M) (λ_ M N P=>
  have Q:=A.a M;D.y (λS=>(((F.r.r.l.k B).h (E.v S)).n.P 0 ((F.r.l.t (I0 P)).t (I0 N))).d ((Er.z (A.b M).s).u A)) λS=>have U:S.k5:=λU V=>(Q.a V).d.r.F (Q.a U);have V:S.k6 n:=λV W=>((I0 W).h Q).s (Q.a V);S.u U (λW=>(Q.a W).d.l.o Q) (λW X=>
  (E.v ((Q.b W).a (Q.b X))).d.l.d E) U V (λW X a0 b0 _ c0=>((c0.r.t (I0 a0)).n.P 0 (c0.t (I0 b0))).d (((Q.a X).v (Q.a W)).z ((Q.b X).v (Q.b W)))) (λW X _ a0=>(I0 a0).F ((Q.b W).a (Q.b X))) (λW X _ _ _ a0=>(a0.t (I0 X)).d W) U V) K))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s) y (λA B _ _ _ C=>
  (((x.r.r.l.e A).t C).t (I0 B)).f) (λA B=>O<|i (v.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  open T in i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>
  i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λ_=>i (w.v I2 (R6 p r (Zt λC=>have D:=(C.r.r.l.h B).r;have E:=(C.r.r.l.h B).r.n;open T in have F:r.k3:=λF=>have G:=D.k (A.a F);have J:=(A.b F).r.s;(D.n.P 0 ((G.P 0 G).P 0 (G.P 0 G))).d ((Er.z (J.z J)).u A);have G:r.k18 n:=(λG J K=>
  have L:=(A.b G).l;have M:=(A.b G).r;K.y (λN=>have P:=L.v (M.t N);J.k (c.o.e (L.t ((P.l.u P.r).z P.r)))) λN=>have P:N.k5:=λP Q=>(P.a Q).d.r.f;have Q:N.k6 n:=λQ S=>((I0 S).h Q).r.f;N.u P (λS=>S.d.l.l.f) (λS U=>(L.a (M.t (S.b U).l)).d.o (M.v L)) P Q (λS U V W _ X=>
  ((X.r.t (I0 V)).n.P 0 (X.t (I0 W))).F (S.v U)) (λS U _ V=>(I0 V).F (S.b U).l) (λS U _ _ _ V=>(V.t (I0 U)).d S) P Q);r.u (λ_=>F) (λ_ J=>x.r.l.d J) (λ_=>G) (λ_=>F) F (λJ K _ L M=>have N:=A.b K;have P:=I3 L M;O<|have Q:L.k7:=λQ=>((N.t (P.v Q)).r.d.l.l.i N).l.f;have S:L.k3:=(λS=>
  have U:=N.t (P.v S);(U.l.b U.r).d.l.f);L.u (λ_=>Q) (λU=>(E.n.P 0 (C.r.l.h U.l)).d ((Er.z (P.u N)).u A)) (λ_=>Q) (λ_=>S) Q (λU V W X a0=>have b0:=N.t (P.v V);(((a0.m ((a.a.e J).r.e (U.l.z U.l))).v (I3 X a0)).u b0.r).s.d.l.d (U.l.v ((U.l.t (I5 W ((L.i (U.l.z Er)).e P.s))).u b0.l))) (λU V W=>
  have X:=N.t (P.v V);((U.l.t (I5 W ((L.i (U.l.z Er)).e P.s))).d.k (X.l.v X.r)).l.F U.l) Q (λ_ U V _ _ W=>have X:=N.t (P.v U);((((I0 V).P 0 (I0 V)).e ((X.r.v X.l).z Er)).t W).f) S) (λ_ J _ K=>have L:=C.r.l.t (I0 K);have M:=(A.b J).l.s;(E.n.n.P 0 (L.P 0 L)).d ((Er.z (M.z M)).u A)) (λJ _=>G J) (λ_ J K L=>
  (E.P 0 ((C.r.l.t (I0 L)).t (I0 K))).d ((Er.z (A.b J).s).u A)) F))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s))).s) z))).s) λt=>
  open T in have u:t.k19 n:=(λu v w=>have x:=k.v (s.b v);have y:=x.r;have z:=x.l.v y;O<|have A:p.k7:=λA=>(y.b A).d.l.l.o u;have B:p.k3:=λB=>((y.a B).b (y.b B)).d.l.f;p.u (λ_=>A) (λC D=>have E:=((u.v D).t y).r;have F:w.k1:=λF=>((F.d.r.l.h z).i E).l.f;have G:w.k2 n:=(λG=>
  (((I5 G ((p.i (C.t ((x.l.z x.l).z Er))).e D)).s.d.l.h z).i E).l.f);w.u F (λJ K=>(((K.s.d.h z).i E).l.h J).l.f) F F (λ_=>G) F F (λ_=>G) F λ_=>G) (λ_=>A) (λ_=>B) A (λC D E F G=>have J:=y.v D;have K:=J.r;have L:=I3 F G;O<|have M:F.k7:=(λM=>
  (K.t (L.v M)).d.r.l.l.F K);have N:F.k5:=λN P=>(K.t (L.v P)).d.l.r.o (N.l.v u);have P:F.k10 n:=λP Q S=>((I5 S ((F.i (P.l.z Er)).e L.s)).s.d.h (P.l.v u)).o (K.t (L.v Q));F.u (λ_=>M) (λQ=>have S:=((u.b Q.l).t L).u K;have U:=I5 E ((p.i C).e (u.t ((Er.z S).u y)));have V:=J.l.u U;(S.t (K.t (L.v (G.m (b.a.e (y.t (V.z V))))))).l.d.o (U.u (S.t J.l))) (λ_=>M) N M P P M N λQ _ _ S=>
  S.l.d (L.v Q)) (λ_ C D _ E=>((((I0 D).P 0 (I0 D)).e (Er.z ((y.a C).v (y.b C)))).t E).f) A (λ_ C D _ _ E=>((((I0 D).P 0 (I0 D)).e (((y.b C).v (y.a C)).z Er)).t E).f) B);t.u (λv w=>have x:=k.v (s.b w);have y:=x.l;have z:=y.a x.r;have A:=y.b x.r;have B:=s.a w;have C:=A.u z;have D:p.k7:=(λD=>
  ((z.t (A.v (y.b D))).d.l.l.k v).l.f);have E:p.k3:=λE=>((y.a E).b (z.t (A.v (y.b E)))).d.l.f;have F:p.k1:=(λF=>O<|have G:r.k7:=λG=>((z.t (v.a (F.b G).l)).d.h B).d C;have J:r.k20:=λJ=>have K:=v.v (F.b J).r;((K.r.u K.l).u z).s.d.l.f;r.u (λ_=>G) (λ_ K=>
  ((z.t ((B.v K).t F).r).d.l.k v).l.f) (λ_=>G) (λ_=>J) G (λ_ _ _ K L=>(z.t (A.v ((y.v (I5 p ((K.i ((B.t ((C.z A.s).u y)).z Er)).e (I3 K L).s))).t v).r)).d.l.f) (λ_=>J) G (λ_ K L M=>(((((I0 L).i (F.b K)).l.k v).e ((C.s.z z).u B)).t (I0 M)).f) J);p.u (λ_=>D) (λ_ G=>
  ((((v.v G).t y).r.t A).u z).s.d.l.f) (λ_=>D) (λ_=>E) D F F D F E) (λv w=>open T in have x:p.k7:=λx=>((x.d.r.l.l.h v).l.k s).o k;have y:p.k17 n:=(λy z=>O<|have A:z.k5:=λA B=>((((B.d.l.r.i (v.a A)).l.k s).h k).h y).l.f;have B:z.k10 n:=(λB C D=>
  (((((I5 D ((t.i (v.t ((v.a B).z Er))).e w)).s.d.i (v.a B)).l.k s).h k).h y).l.o C);have C:z.k6 n:=λC D=>((((((I0 D).h v).l.k s).h k).h y).l.h C).r.f;z.u A (λD=>((((v.a D).l.s.d.k s).h k).h y).l.f) B A C B B (λD E _ _ _ F=>(((((F.t (I0 E)).h v).l.k s).h k).h y).l.d D) A C);p.u (λ_=>x) (λ_ z=>
  ((z.s.d.h v).l.k s).o k) (λ_=>x) (λ_=>y) x (λ_ z _ A B=>have C:=I3 A B;O<|have D:A.k1:=λD=>(((v.a ((I4 (t.e w) (A.e C.s)).t D.r)).s.d.l.k s).h k).s z;have E:A.k7:=λE=>(C.v E).d.r.l.l.f;A.u D (λF=>((((v.a F.l).t C).s.d.l.k s).h k).s z) D D E D D E D λF _ _ G=>
  G.l.d (C.v F)) (λ_ z _ A B=>have C:A.k1:=λC=>((((v.b C).l.s.d.k s).h k).k z).l.f;have D:A.k6 n:=λD E=>(((((B.h D).r.t (I0 E)).h v).l.k s).h k).d z;A.u C (λE F=>(((F.d.k ((v.a E).l.v s)).h k).k z).l.f) C C D C C (λE F _ _ _ G=>((((((B.e E).t G).t (I0 F)).h v).l.k s).h k).d z) C D) x (λ_ A _=>y A) λz _=>y z) (λv w x y=>
  have z:=k.v (s.b w);have A:=(z.l.v (I3 p (y.e z.r.s))).t v;((A.r.v (z.l.b (z.r.t (y.m (x.a.e (A.r.t (A.l.z A.l))))))).u A.l).s.d.l.f) u (λv w=>have x:=k.v (s.b v);(((I0 t).e (x.l.a x.r)).t (I0 w)).f) (λv w _ x y=>have z:=s.b w;have A:=I3 x y;have B:=A.t (z.v k);O<|have C:x.k7:=(λC=>
  (k.b (z.t (A.v C))).d.l.l.o (z.v k));have D:x.k3:=λD=>have E:=k.v (z.t (A.v D));(E.l.b E.r).d.l.f;x.u (λ_=>C) (λE _=>have F:=E.l;open T in have G:p.k7:=λG=>((G.d.r.l.l.k v).l.h F).o B;have J:p.k17 n:=(λJ K=>O<|have L:K.k11:=λL M=>(((M.d.r.l.l.h ((v.b L).l.v F)).h B).h J).l.f;have M:K.k8:=(λM N=>
  have P:=v.a M;(((k.a (z.t (A.v (y.m ((K.b.e N).r.r.e (P.s.z P.s)))))).s.d.h J).l.k N).r.l.F P);have N:K.k6 n:=λN P=>((((((I0 P).k v).l.h F).h B).h J).l.h N).r.f;K.u L (λP=>((((v.b P).l.s.d.h F).h B).h J).l.f) L M N (λP Q _ S U=>have V:=y.q I2 ((U.i (v.a P).s).j (v.a P).s);(((I3 S (e.e ((z.u A).t V))).s.d.h (V.v B)).h J).l.s Q) M (λP Q _ _ _ S=>
  (((((S.t (I0 Q)).k v).l.h F).h B).h J).l.d P) (λP Q S=>have U:=v.a P;(((k.a (z.t (A.v (y.m (S.b.e (U.s.z U.s)))))).s.d.h J).l.h Q).r.F U) N);p.u (λ_=>G) (λ_ K=>((K.s.d.k v).l.h F).o B) (λ_=>G) (λ_=>J) G (λ_ K _ L M=>have N:=I3 L M;O<|have P:L.k7:=(λP=>
  (N.v P).d.r.l.l.f);have Q:L.k5:=λQ S=>((((N.v S).d.l.r.k (Q.l.v v)).l.h F).h B).s K;have S:L.k10 n:=λS U V=>(((((I5 V ((L.i (S.l.z Er)).e N.s)).s.d.k (S.l.v v)).l.h F).h B).k K).o (N.v U);L.u (λ_=>P) (λU=>((((v.b U.l).t N).s.d.l.h F).h B).s K) (λ_=>P) Q P S S P Q λU _ _ V=>
  V.l.d (N.v U)) (λ_ K _ L M=>have N:L.k1:=λN=>((((v.b N).l.s.d.h F).h B).k K).l.f;have P:L.k6 n:=λP Q=>(((((M.h P).r.t (I0 Q)).k v).l.h F).h B).d K;L.u N (λQ S=>(((S.d.h ((v.b Q).l.v F)).h B).k K).l.f) N N P N N (λQ S _ _ _ U=>((((((M.e Q).t U).t (I0 S)).k v).l.h F).h B).d K) N P) G (λ_ L _=>J L) λK _=>J K) (λ_=>C) (λ_=>D) C (λE F G J K=>
  have L:=k.v (z.t (A.v F));(((K.m ((c.o.e v).r.e (E.l.z E.l))).v (I3 J K)).u L.r).s.d.l.d (E.l.v ((E.l.t (I5 G ((x.i (E.l.z Er)).e A.s))).u L.l))) (λE F G=>have J:=k.v (z.t (A.v F));((E.l.t (I5 G ((x.i (E.l.z Er)).e A.s))).d.k (J.l.v J.r)).l.F E.l) C (λ_ E F _ _ G=>
  have J:=k.v (z.t (A.v E));((((I0 F).P 0 (I0 F)).e ((J.r.v J.l).z Er)).t G).f) D) (λv w _=>u v w) (λv w x y _ z=>have A:=k.v (s.b v);have B:=I3 p (y.e A.r.s);have C:w.k7:=λC=>C.r.d.l.l.o (B.v A.l);have D:w.k3:=λD=>(D.l.b D.r).d.l.f;have E:w.k1:=(λE=>
  ((z.z.r.l.r.t (I0 x)).n.n.P 0 (z.k E)).d (Er.z ((B.v A.l).z (B.v A.r))));w.u (λ_=>C) (λF G=>have J:=A.l.v (B.t G);(((z.z.r.l.l.i J.r).t (I0 x)).n.n.P 0 (z.h F)).d (Er.z (J.s.z ((B.t G).v A.r)))) (λ_=>C) (λ_=>D) C E E C E D) (λv w x y=>
  have z:=s.b w;have A:=s.a w;have B:=z.v k;O<|have C:x.k3:=λC=>(C.l.b C.r).d.l.f;have D:x.k4 n:=λD E=>((I0 E).h (D.l.v D.r)).r.f;x.u (λ_=>C) (λE F=>have G:=k.a (z.t F);open T in have J:p.k7:=λJ=>(J.d.r.l.l.h v).F G;have K:p.k17 n:=(λK L=>
  have M:=G.v K;O<|have N:L.k5:=λN P=>(P.d.l.r.h ((v.a N).v M)).l.f;have P:L.k6 n:=λP Q=>((((I0 Q).h v).h M).l.h P).r.f;L.u N (λQ=>(K.a (G.t (v.a Q))).s.d.l.f) (λQ S _ U=>have V:=(G.t (v.a Q)).s;((((e.q I2 ((U.i V).j V)).s.d.h k).h K).l.k S).r.f) N P (λQ S _ U V=>
  have W:=(G.t (v.a Q)).s;have X:=e.q I2 ((V.i W).j W);(((I3 U (e.e X)).s.d.h (X.v k)).h K).l.s S) (λQ S=>(S.d.r.r.l.h ((v.a Q).v M)).l.f) (λQ S _ _ _ U=>(((U.t (I0 S)).h v).h M).l.d Q) N P);p.u (λ_=>J) (λ_ L=>(L.s.d.h v).F G) (λ_=>J) (λ_=>K) J (λ_ L _ M N=>
  have P:=I3 M N;O<|have Q:M.k7:=λQ=>(P.v Q).d.r.l.l.f;have S:M.k5:=λS U=>((P.v U).d.l.r.h (S.l.v v)).s (G.v L);have U:M.k10 n:=λU V W=>(((I5 W ((M.i (U.l.z Er)).e P.s)).s.d.h (U.l.v v)).k (G.v L)).o (P.v V);M.u (λ_=>Q) (λV=>((L.v (G.t (v.a V.l))).t P).s.d.r.f) (λ_=>Q) S Q U U Q S λV _ _ W=>
  W.l.d (P.v V)) (λL M=>have N:=G.v M;O<|have P:r.k7:=λP=>have Q:=(M.v (G.t (v.a (L.b P).l))).t A;have S:=(Q.r.u G).t M;(Q.l.v (S.l.v (S.r.l.v S.r.r))).d.l.d (S.r.l.t (S.l.t Q.l));have Q:r.k20:=λQ=>have S:=v.v (L.b Q).r;(((I0 y).h E).l.l.h N).F (((S.r.u S.l).u G).t M).l;r.u (λ_=>P) (λ_ S=>
  ((M.a (G.t ((A.v S).t L).r)).d.h v).o N) (λ_=>P) (λ_=>Q) P (λS U _ V W=>have X:=L.b U;have a0:=I3 V W;O<|have b0:V.k7:=λb0=>(((M.a (G.t (v.a (X.t (a0.v b0)).r))).d.i X).l.h v).o N;have c0:V.k5:=λc0 d0=>have e0:=((v.b (X.t (a0.v d0)).l).u c0.l).t A;(M.a ((k.v (e.q I2 ((y.i (e0.r.u G)).j (e0.l.v (e0.r.u G))))).t E).l).d.l.o N;V.u (λ_=>b0) (λd0=>
  ((((M.v (G.t (A.b d0.l))).t a0).u X).l.d.h v).o N) (λ_=>b0) c0 b0 (λd0 e0 f0 g0 h0=>have i0:=X.t (a0.v e0);have j0:=((A.v (d0.l.t (I5 f0 ((V.i (d0.l.z Er)).e a0.s)))).u i0.l).t v;have k0:=M.v (G.t j0.r);(((M.v (G.t (j0.l.v (((A.v (d0.l.t ((((h0.m ((a.a.e S).r.e (d0.l.z d0.l))).v (I3 g0 h0)).u i0.r).t v).l)).u G).t M).l))).t k0.l).u k0.r).l.s.d.o (k0.l.u k0.r)) (λd0 e0 f0=>
  have g0:=X.t (a0.v e0);((M.a (G.t (((A.v (d0.l.t (I5 f0 ((V.i (d0.l.z Er)).e a0.s)))).u g0.l).t v).r)).d.k ((v.b g0.r).l.t (d0.l.v A))).o N) b0 c0 λd0=>have e0:=X.t (a0.v d0);((v.b e0.r).l.d.i (v.b e0.l)).l.f) (λ_=>Q) P (λ_ S U _ _ V=>
  (((((((I0 U).i (L.b S)).l.h v).k N).r.l.n.n.n.n.n.P 0 (I0 U)).e ((L.a S).z Er)).t V).f) Q) J (λ_ M _=>K M) λL _=>K L) (λ_=>D) (λ_=>C) C (λE F G J K=>have L:=F.r;have M:=I3 J K;have N:=M.u L;open T in O<|have P:J.k7:=λP=>(L.t (M.v P)).d.r.l.l.F L;J.u (λ_=>P) (λQ=>
  have S:=k.a (z.t Q.l);(L.t (M.v (S.v (I3 p (K.e S.s))))).d.o v) (λ_=>P) (λQ S=>have U:=L.t (M.v S);have V:=Q.l.v B;K.y (λW=>have X:=U.v (L.t (M.v W));((((X.r.u X.l).r.u Q.l).u z).t k).l.s.d.o V) λW=>have X:W.k5:=λX a0=>(X.a a0).d.r.f;have a0:W.k6 n:=(λa0 b0=>
  ((I0 b0).h a0).r.f);W.u X (λb0=>b0.d.l.l.f) (λb0 c0=>((((U.a (L.t (M.v (b0.b c0).l))).t M).u L).t U).l.d.l.f) X a0 (λb0 c0 _ d0 e0=>((((I3 x (e0.e ((I3 d0 e0).t ((b0.b c0).v (N.z N))))).u z).t k).l.s.d.h U).r.o V) (λb0 c0=>have d0:=U.v (L.t (M.v (b0.b c0).r));((((d0.r.u d0.l).r.u Q.l).u z).t k).l.s.d.o V) (λb0 c0 _ _ _ d0=>
  (d0.t (I0 c0)).d b0) X a0) P (λQ S U V W=>have X:=Q.l;have a0:=W.m ((x.a.e E).r.e (X.z X));have b0:=M.v S;have c0:=I3 U (e.e (z.t X));have d0:=X.v B;have e0:=c0.v d0;O<|have f0:V.k5:=λf0 g0=>((k.b (z.t (X.t (a0.a g0)))).d.h (f0.l.v b0)).o e0;have g0:V.k7:=(λg0=>
  ((k.a (z.t (X.t (a0.b g0)))).d.l.h ((I3 V W).v a0)).o d0);V.u f0 (λh0=>((k.v (z.t (X.t (c0.t ((L.t b0).a (L.t h0.l)))))).t a0).l.d.o d0) (λ_=>g0) f0 g0 (λh0 _ _ _ i0=>have j0:=L.t h0.l;((((I3 x (i0.e ((i0.m (x.b.e (j0.z j0))).u (j0.z j0)))).u z).t k).l.s.d.h (L.t b0)).o e0) (λh0 i0=>
  ((k.b (z.t (X.t (a0.b i0)))).d.l.h (h0.l.v b0)).o e0) g0 f0 λh0=>(k.b (z.t (X.t (a0.b h0)))).d.l.F (k.b (z.t (X.t (a0.a h0))))) (λQ S U=>have V:=L.t (M.v S);have W:=I3 U (e.e (z.t Q.l));have X:=Q.l.v B;K.y (λa0=>have b0:=V.v (L.t (M.v a0));(((((b0.r.u b0.l).u W).u Q.l).u z).t k).r.s.d.l.o X) λa0=>
  have b0:a0.k5:=λb0 c0=>(b0.a c0).d.r.f;have c0:a0.k6 n:=λc0 d0=>((I0 d0).h c0).r.f;a0.u b0 (λd0=>d0.d.l.l.f) (λd0 e0=>((((k.v (z.t (Q.l.t (W.t (V.a (L.t (M.v (d0.b e0).l))))))).t M).u L).t V).l.d.o (W.v X)) b0 c0 (λd0 e0 _ f0 g0=>((((I3 x (g0.e ((I3 f0 g0).t ((d0.b e0).v (N.z N))))).u z).t k).l.s.d.k V).r.l.o X) (λd0 e0=>
  have f0:=V.v (L.t (M.v (d0.b e0).r));(((((f0.r.u f0.l).u W).u Q.l).u z).t k).r.s.d.l.o X) (λd0 e0 _ _ _ f0=>(f0.t (I0 e0)).d d0) b0 c0) P (λQ S U _ _ V=>have W:=L.t (M.v S);K.y (λX=>have a0:=W.v (L.t (M.v X));((((I0 U).P 0 (I0 U)).e ((a0.r.u a0.l).z Er)).t V).f) λX=>
  have a0:X.k5:=λa0 b0=>(a0.a b0).d.r.f;have b0:X.k6 n:=λb0 c0=>((I0 c0).h b0).r.f;X.u a0 (λc0=>c0.d.l.l.f) (λc0 d0=>((((W.a (L.t (M.v (c0.b d0).l))).t M).u L).t W).l.d.l.f) a0 b0 (λc0 d0 _ e0 f0=>((((I3 x (f0.e ((I3 e0 f0).t ((c0.b d0).v (N.z N))))).u z).t k).l.s.d.h W).r.o (Q.l.v B)) (λc0 d0=>
  have e0:=W.a (L.t (M.v (c0.b d0).r));O<|have f0:G.k1:=λf0=>(((W.a (L.t (Q.r.b f0))).u F.l).t W).l.d.l.f;have g0:G.k7:=λg0=>(((W.a (L.t (M.v (c0.b g0).l))).u F.l).t W).l.d.l.f;G.u f0 (λh0=>(((W.a (L.t (Q.r.a h0))).t c0).l.d.i e0).l.f) f0 f0 g0 f0 f0 g0 f0 λh0=>
  (((((W.a (L.t (M.v (c0.b h0).r))).u (e0.t (c0.a h0)).r).u Q.l).u z).t k).r.s.d.o (Q.l.v B)) (λc0 d0 _ _ _ e0=>(e0.t (I0 d0)).d c0) a0 b0) λQ _ _ S=>S.l.d (M.v Q)) (λ_ E F _ G=>((((I0 F).P 0 (I0 F)).e (Er.z (E.l.v E.r))).t G).f) (λE _=>D E) (λ_ E F _ _ G=>
  ((((I0 F).P 0 (I0 F)).e ((E.r.v E.l).z Er)).t G).f) C) λv w x=>have y:=k.v (s.b v);((((I0 t).t (I0 x)).h (y.l.v y.r)).t (I0 w)).f) λs=>have t:=I3 s e;have u:s.k7:=λu=>(k.b u).d.l.l.o (t.v k);have v:s.k3:=λv=>((k.a v).b (k.b v)).d.l.f;s.u (λ_=>u) (λw _=>
  I6 p (r.e (w.t ((k.z k).z (k.z k))))) (λ_=>u) (λ_=>v) u (λw x y z A=>have B:=(I5 y ((s.i w).e t.s)).u (k.a x);(((k.v (e.q I2 ((A.i B).j B))).t (I3 z A)).u (k.b x)).s.d.l.f) (λw x y=>((I5 y ((s.i w).e t.s)).d.k ((k.a x).v (k.b x))).l.f) u (λ_ w x _ _ y=>
  ((((I0 x).P 0 (I0 x)).e (((k.b w).v (k.a w)).z Er)).t y).f) v) λl=>have m:=l.j j;have o:=(I3 l a).s;have p:l.k7:=λp=>(j.b p).d.l.l.o ((I3 l a).v j);have q:l.k3:=λq=>((j.a q).b (j.b q)).d.l.f;l.u (λ_=>p) (λr=>c.y (λs=>d.y (λt=>open T in f.y (λu=>
  g.y (λv=>i ((h.j (v.t (s.z (u.t (t.z k))))).v I2 (R4 m ((Z.l.r.h r).l.e j).w)).s) λv=>have w:v.k16:=λw=>((r.b (k.a (u.b w))).u (t.a (u.a w))).s.d.l.o j;have x:v.k19 n:=λx y z=>((I0 z).h ((k.a (u.b y)).v r)).d (r.a (s.b x));v.u (λ_=>w) (λy=>
  ((s.a y).d.l.h u).s t) (λy z A B=>have C:=(I0 A).k ((u.a z).v t);have D:=k.v (u.b z);((((C.P 0 C).e ((s.a y).z (s.a y))).u (I1 B)).h (D.r.v r)).d (r.b D.l)) x w (λy z A B _ C=>(((C.r.t (I0 A)).k ((u.a z).v t)).n.P 0 ((C.t (I0 B)).h ((u.b z).v k))).d (s.v y)) (λy z _=>x y z) (λy z _ A=>
  have B:=k.v (u.b y);have C:=r.a B.l;(j.a ((C.t ((I3 z (A.e (B.r.v (r.t (C.z C))))).t s).r).t r).l).d.o j) (λy z A B=>(((((I0 A).h ((u.b z).v k)).h r).e (r.a (s.b y))).t (I0 B)).f) λy z=>((I0 z).h s).d (t.b (u.a y))) λu=>have v:u.k5:=(λv w=>
  ((r.b (k.a w)).u (t.a v)).s.d.l.o j);have w:u.k7:=λw=>((((j.v (r.a (k.b w)).l).u (I3 u e)).t k).l.d.h r).l.o j;have x:u.k10 n:=λx y z=>(((t.a x).t (I5 z ((u.i (t.t ((t.a x).z Er))).e (I3 u e).s))).d.h ((k.a y).v r)).l.o j;u.u v (λy=>(((t.a y).d.l.h k).h r).l.o j) (λ_=>w) v w x x w v λy=>
  ((j.v (r.b (k.b y)).l).u (r.b (k.a y))).l.d.o j) λt=>f.y (λu=>g.y (λv=>i ((h.j (v.t (s.z (u.t (Er.z k))))).v I2 (R9 m t ((Z.l.r.h r).l.e j).w)).s) λv=>open T in have w:v.k21:=λw x=>have y:=(r.a (k.b (u.b x))).u (s.a w);(((j.v ((y.t (I5 t ((l.i (r.t (y.z Er))).e o))).t (u.a x)).r).u (s.a w)).u y).l.d.o j;have x:v.k6 n:=(λx y=>
  (((I0 y).k s).h r).d (r.a (k.b (u.b x))));v.u w (λy=>(((j.v ((r.a (s.b y)).t u).r).t k).l.d.h r).l.o j) (λy z A B=>have C:=k.v (u.b z);have D:=C.r;have E:=s.a y;have F:=e.e (k.t (D.z D));B.y (λG=>A.k (b.a.e (r.t ((r.b C.l).z (r.a (D.t G)))))) λG=>
  have J:G.k5:=λJ K=>((E.t J).a (E.t K)).d.r.f;have K:G.k12 n:=λK L=>(((j.v (r.a (D.t (((I3 L F).u E).t (E.t K)).r)).l).u D).t r).l.d.l.o j;G.u J (λL=>(E.t L).d.l.l.F E) (λL M=>(j.a (((r.a (D.t ((E.t L).b (E.t M)).l)).u D).t r).l).d.o j) J K (λL M _ N P=>
  (I0 N).d (((E.t L).b (E.t M)).v (Er.z (D.v (I4 (l.e o) ((N.i (D.s.z Er)).e (I3 N P).s)))))) (λL M _ N=>(I0 N).F ((E.t L).b (E.t M)).l) K J λL M=>have N:=((I3 M F).u E).t (E.t L);((j.v (r.b (D.t N.r)).l).u (r.b (D.t N.l))).l.d.o j) w x (λy z _ A B=>
  have C:=u.b z;have D:=I3 A B;have E:=r.a (s.b y);O<|have F:A.k7:=λF=>((((j.v (r.a (k.b (C.t (D.v F)))).l).u C).t k).l.d.h r).l.o j;have G:A.k8:=λG J=>(((j.v (r.b (k.b (C.t (D.v J)))).l).u G.l).u E).l.d.o j;A.u (λ_=>F) (λJ=>(((((j.v (E.t J.l).l).t D).u C).t k).l.d.h r).l.o j) (λ_=>F) G F (λJ K L=>
  (j.a (((E.t (J.l.t (I5 L ((l.i (r.t ((E.t J.l).z Er))).e o)))).u (k.a (C.t (D.v K)))).t r).l).d.o j) G F (λJ K L M=>have N:=k.v (C.t (D.v K));have P:=r.a N.l;have Q:=I5 M ((l.i (r.t (P.z Er))).e o);((((j.v ((P.t (Q.t (I4 (L.e (N.r.v (r.t ((E.t J.l).z (E.t J.l))))) ((A.i ((E.v (P.t Q)).z Er)).e D.s)))).t J.r).l).u C).t k).l.d.h r).l.o j) λJ=>
  have K:=k.v (C.t (D.v J));((j.v (r.b K.r).l).u (r.b K.l)).l.d.o j) (λy z _ A=>((I0 A).h ((k.a (u.b z)).v r)).d (r.a (s.b y))) (λy z _ A=>have B:=k.v (u.b y);have C:=r.a B.l;(j.a ((C.t ((I3 z (A.e (B.r.v (r.t (C.z C))))).t s).r).t r).l).d.o j) (λy z A B=>
  (((((I0 A).h ((u.b z).v k)).h r).e (r.a (s.b y))).t (I0 B)).f) x) λu=>((((I0 t).t (I0 u)).h ((I3 u e).v k)).h r).l.o j) λs=>open T in have t:s.k3:=λt=>(j.a (r.b t).r).d.o ((r.a t).r.v j);have u:s.k4 n:=λu v=>(((I0 v).i (r.a u)).l.h j).d (j.b (r.b u).l);s.u (λ_=>t) (λv w=>
  d.y (λx=>open T in f.y (λy=>g.y (λz=>i ((h.j (z.t (Er.z (y.t (x.z Er))))).v I2 (R7 m s e ((Z.l.h (w.t r)).l.e j).w (Z.l.e w))).s) λz=>have A:z.k5:=λA B=>((((v.v (x.b (y.a B))).u (r.a (w.v A))).l.t j).l.s.d.h r).l.o j;have B:z.k10 n:=(λB C D=>
  have E:=r.a (w.v B);(((E.t (I5 D ((l.i (r.t (E.z Er))).e o))).u (y.a C)).t x).l.s.d.o j);have C:z.k3:=λC=>((j.a (((r.a (k.b (y.b C))).u (x.b (y.a C))).t v).l).d.h r).l.o j;z.u A (λD=>((j.v (r.a (w.v D)).l).t y).l.d.o x) B A C B B (λD _ E=>
  ((((I0 E).k ((y.a D).v x)).h v).l.h r).d (r.b (k.a (y.b D)))) A C) λy=>have z:=I5 y ((s.i (v.t (k.s.z Er))).e w);have A:y.k5:=λA B=>((r.b (k.a B)).u (x.a A)).s.d.l.o j;have B:y.k7:=λB=>((((j.v (r.a (k.b B)).l).u z).t k).l.d.h r).l.o j;have C:y.k10 n:=(λC D E=>
  (((x.a C).t (I5 E ((y.i (x.t ((x.a C).z Er))).e z.s))).d.h ((k.a D).v r)).l.o j);y.u A (λD=>(((x.a D).d.l.h k).h r).l.o j) (λ_=>B) A B C C B A λD=>((j.v (r.b (k.b D)).l).u (r.b (k.a D))).l.d.o j) λx=>have y:x.k5:=λy z=>(((v.a z).r.s.d.h r).l.h j).o y;have z:x.k3:=(λz=>
  (j.a (((r.a (v.b z).r).u (v.a z).r).t r).l).d.o j);x.u y (λA=>((A.d.l.l.h v).l.h r).l.o j) (λA B=>(((r.a (v.b B).l).s.d.l.h j).k A).l.f) y z (λA B _ C _ D=>((((((I0 C).i (v.b B)).l.h r).l.h j).e A).t D).f) (λA B=>((r.a (v.b B).r).s.d.l.h j).o A) (λA B _ C=>
  have D:=r.a (v.b A).l;((I3 B (C.e ((v.b A).r.v (r.t (D.z D))))).s.d.l.i D).l.o j) y z) (λ_=>u) (λ_=>t) t (λv w x y z=>have A:=r.v w;have B:=A.r;have C:=I3 y z;O<|have D:y.k7:=λD=>((j.a (B.t (C.v D)).r).d.l.i B).l.o j;have E:y.k3:=(λE=>
  have F:=B.t (C.v E);(j.b F.r).d.l.F (j.b F.l));y.u (λ_=>D) (λF=>have G:=I5 x ((s.i v).e (F.l.t (((C.u B).z (C.u B)).u r)));have J:=A.l.u G;(((j.v (B.t (C.v (z.m (b.a.e (r.t (J.z J)))))).l).t G).u A.l).l.d.o j) (λ_=>D) (λ_=>E) D (λF G J K L=>
  have M:=B.t (C.v G);((((L.m ((c.a.e v).r.e (F.l.z F.l))).v (I3 K L)).u M.r).t j).l.s.d.o (F.l.v ((F.l.t (I5 J ((y.i (F.l.z Er)).e C.s))).t (M.l.v j)))) (λF G J=>have K:=B.t (C.v G);(((F.l.t (I5 J ((y.i (F.l.z Er)).e C.s))).d.h (K.l.v j)).h (j.b K.r)).F F.l) D (λF G J K=>
  have L:=B.t (C.v G);have M:=j.v L.l;have N:=M.r;have P:=(F.l.u N).t M.l;have Q:=I5 K ((y.i (P.z Er)).e C.s);((((F.l.t (N.v (M.l.t (Q.t (I4 (J.e (L.r.v (j.t (N.z N)))) ((y.i ((P.t Q).z Er)).e C.s)))))).d.h F.r).i B).l.h j).F (F.l.u N)) E) (λ_ v w _ x=>
  ((((I0 w).P 0 (I0 w)).e (Er.z ((r.a v).v (r.b v)))).t x).f) (λv _=>u v) (λ_ v w x=>have y:=r.v v;((I0 w).i y.r).l.d (y.l.l.t (I3 x (a.e y.l.l)))) t) (λ_=>p) (λ_=>q) p (λr s t u v=>have w:=(I5 t ((l.i r).e o)).u (j.a s);(((j.v (a.q I2 ((v.i w).j w))).t (I3 u v)).u (j.b s)).s.d.l.f) (λr s t=>
  ((I5 t ((l.i r).e o)).d.k ((j.a s).v (j.b s))).l.f) p (λ_ r s _ _ t=>((((I0 s).P 0 (I0 s)).e (((j.b r).v (j.a r)).z Er)).t t).f) q) λk=>have l:k.k5:=λl m=>(l.a m).d.r.f;have m:k.k6 n:=λm o=>((I0 o).h m).r.f;k.u l (λo=>o.d.l.l.f) (λo p=>
  (o.b p).l.d.l.f) l m (λo p q r _ s=>((s.r.t (I0 q)).n.P 0 (s.t (I0 r))).F (o.v p)) (λo p _ q=>(I0 q).F (o.b p).l) (λo p _ _ _ q=>(q.t (I0 p)).d o) l m) λj=>have k:j.k5:=λk l=>(k.a l).d.r.f;have l:j.k6 n:=λl m=>((I0 m).h l).r.f;j.u k (λm=>
  m.d.l.l.f) (λm o=>(m.b o).l.d.l.f) k l (λm o p q _ r=>((r.r.t (I0 p)).n.P 0 (r.t (I0 q))).F (m.v o)) (λm o _ p=>(I0 p).F (m.b o).l) (λm o _ _ _ p=>(p.t (I0 o)).d m) k l
theorem Y{a b o x y z u v}(n:Nat):A n True (g 3) (g 3) a→A n True (g 2) a b→A n True (g 1) b o→A n True (g 4) (g 4) x→A n True (g 0) x y→A n True (g 1) y z→A n True o z u→A n True u (g 2) v→E (g 0) v→C:=λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>have d:c.k22:=λd=>O<|d.x rfl;c.u (λ_=>d) (λ_ e=>(b.t e).x rfl) (λ_=>d) (λ_=>d) d (λ_=>d) (λ_=>d) d (λ_=>d) d
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (op (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4))))) (gen 2) (Wa (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4)))) (Wa (gen 1) (op (gen 0) (op (gen 4) (gen 4))) (Wa (gen 0) (op (gen 4) (gen 4)) (Wa (gen 4) (gen 4) (Wa (gen 1) (op (gen 2) (op (gen 3) (gen 3))) (Wa (gen 2) (op (gen 3) (gen 3)) (Wa (gen 3) (gen 3) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 2) (gen 4) (gen 1) (gen 3)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
