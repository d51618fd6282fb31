/- There is a magma that satisfies

    x = ((y ◇ y) ◇ (((y ◇ x) ◇ z) ◇ (x ◇ z))) ◇ (x ◇ y)

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = ((y ◇ y) ◇ (((y ◇ x) ◇ z) ◇ (x ◇ z))) ◇ (x ◇ y)
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  ⟨⟨x,x⟩,⟨⟨⟨x,y⟩,z⟩,⟨y,z⟩⟩⟩ · ⟨y,x⟩ → y
  ⟨⟨x,x⟩,⟨w,⟨y,z⟩⟩⟩ · ⟨y,x⟩ → y  if ⟨x,y⟩ · z ⇒ w  when |⟨x,y⟩| < |⟨⟨x,x⟩,⟨w,⟨y,z⟩⟩⟩|
  ⟨⟨x,x⟩,⟨⟨⟨x,y⟩,w⟩,z⟩⟩ · ⟨y,x⟩ → y  if y · w ⇒ z
  ⟨⟨x,x⟩,⟨⟨w,z⟩,⟨y,z⟩⟩⟩ · ⟨y,x⟩ → y  if x · y ⇒ w
  ⟨⟨w,w⟩,⟨⟨⟨w,z⟩,y⟩,⟨z,y⟩⟩⟩ · x → z  if z · w ⇒ x
  ⟨⟨u,u⟩,⟨⟨⟨u,w⟩,z⟩,y⟩⟩ · x → w  if w · u ⇒ x, w · z ⇒ y
  ⟨⟨x,x⟩,⟨⟨u,w⟩,z⟩⟩ · ⟨y,x⟩ → y  if y · w ⇒ z, x · y ⇒ u
  ⟨⟨x,x⟩,⟨w,⟨y,z⟩⟩⟩ · ⟨y,x⟩ → y  if u · z ⇒ w, x · y ⇒ u  when |u| < |⟨⟨x,x⟩,⟨w,⟨y,z⟩⟩⟩|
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
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
def ml:m I<m (c H I L):=Nat.lt_add_of_pos_right (m0 L)
def mr:m L<m (c H I L):=Nat.lt_add_of_pos_left (m0 I)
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
abbrev C0(K:Rel)(a b o:T):=∀{x y},E a (p x o)→E b (p (p (p y o) (p y (p o x))) (p x x))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y z},let B:=p (p (p y o) z) (p x x);E a (p x o)→E b B→K C y (p o x) z→Lt (p o x) B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z},E a (p x o)→E b (p (p y (p z (p o x))) (p x x))→K C z o y→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},E a (p x o)→E b (p (p (p y o) (p y z)) (p x x))→K C o x z→C
abbrev C4(K:Rel)(a b o:T):=∀{x y},E b (p (p (p x o) (p x (p o y))) (p y y))→K C y o a→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z},E b (p (p x (p y (p o z))) (p z z))→K C z o a→K C y o x→C
abbrev C6(K:Rel)(a b o:T):=∀{x y z u},E a (p x o)→E b (p (p y (p z u)) (p x x))→K C z o y→K C o x u→C
abbrev C7(K:Rel)(a b o:T):=∀{x y z u},let B:=p (p (p y o) z) (p x x);E a (p x o)→E b B→K C y u z→K C o x u→Lt u B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C6 K a b o→C7 K a b o→C⟩
def Zg:D zero (g H) I:=m0 I
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
def D.y(h:Le H L)(l:Lt I S):Q H I L S:=Nat.add_lt_add_of_le_of_lt (w1 h) (Nat.pow_lt_pow_right le.refl l)
def Q.t(h:Q H I L S):Q H I S L:=Nat.lt_of_lt_of_eq h (Nat.add_comm (w L) (w S))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (a.e c).r) (λc d e f=>I e.b.l) (λc d e=>I e.b) (λc d e=>I e.a) (λc d=>I d.b) (λc d e=>I d.b) (λc d e f=>I e.b) (λc d e f g=>I f.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x o)→E b (p (p (p y o) z) (p x x))→P
abbrev A.k8(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x o)→E b (p (p y z) (p x x))→P
abbrev A.k10(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x o)→E b (p (p y (p z (p o x))) (p x x))→P
abbrev A.k19(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x o)→E b (p (p y (p z u)) (p x x))→P
abbrev A.k9(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p x o) (p x (p o y))) (p y y))→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p x (p y (p o z))) (p z z))→P
abbrev A.k20(_:A I L a b o):=∀{P:Prop}{x y z u},E b (p (p x (p y z)) (p u u))→P
abbrev A.k2(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p (p x (p y (p o z))) (p z z))→A n C z o a→P
abbrev A.k6(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x o)→E b (p (p y (p z u)) (p x x))→A n C o x u→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p x o) y) (p z z))→P
abbrev A.k21(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p x y) (p z z))→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x},E a (p x o)→P
abbrev A.k16(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p x o) (p x y)) (p z z))→P
abbrev A.k17(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x o)→E b (p (p y (p z u)) (p x x))→A n C z o y→P
abbrev A.k13(_:A I L a b o) n:=∀{P:Prop}{x},A n C x o a→P
abbrev A.k18(_:A I L a b o) n:=∀{P:Prop}{x y},E a (p x o)→A n C o x y→P
abbrev A.k12(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x o)→E b (p (p y z) (p x x))→A n C o x u→P
abbrev A.k11(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x (p y z)) (p u u))→A n C o u z→P
abbrev A.k15(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x y) (p z z))→A n C o z u→P
abbrev A.k22(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p (p x o) y) (p z z))→A n C o z u→P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p (p x (p y (p o z))) (p z z))→A n C y o x→P
abbrev A.k14(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x (p y z)) (p u u))→A n C y o x→P
def R0:F (p a b) (p (p (p o b) (p o (p b a))) (p a a)) b:=λ_ Y I _ _ _ _ _ _ _=>I Er Er
def R1:let B:=p (p (p o b) x) (p a a);A n0 C o (p b a) x→Lt (p b a) B→F (p a b) B b:=λa b _ Y _ I _ _ _ _ _ _=>I Er Er (Y (Z.l.l.l.w.q b) a.2.1) b
def R2:A n0 C x b o→F (p a b) (p (p o (p x (p b a))) (p a a)) b:=λa _ Y _ _ I _ _ _ _ _=>I Er Er (Y (Z.l.r.l.w.q Z.l.r.r.l.w) a.2.1)
def R3:A n0 C b a x→F (p a b) (p (p (p o b) (p o x)) (p a a)) b:=λa _ Y _ _ _ I _ _ _ _=>I Er Er (Y (Z.l.l.r.w.q Z.r.l.w) a.2.1)
def R4:A n0 C x o a→F a (p (p (p b o) (p b (p o x))) (p x x)) o:=λa _ Y _ _ _ _ I _ _ _=>I Er (Y (Z.r.l.w.q Z.l.l.r.w) a.2.1)
def R5:A n0 C y x a→A n1 C o x b→F a (p (p b (p o (p x y))) (p y y)) x:=λa b _ Y _ _ _ _ _ I _ _=>I Er (Y (Z.r.l.w.q Z.l.r.r.l.w) a.2.1) (Y (Z.l.r.l.w.q Z.l.r.r.l.w) b.2.1)
def R6:A n0 C x b o→A n1 C b a y→F (p a b) (p (p o (p x y)) (p a a)) b:=λa b _ Y _ _ _ _ _ _ I _=>I Er Er (Y (Z.l.r.l.v.y Z.r).t a.2.1) (Y (Z.r.v.y Z.r.l.w) b.2.1)
def R7:let B:=p (p (p o b) x) (p a a);A n0 C o y x→A n1 C b a y→Lt y B→F (p a b) B b:=λa b c _ Y _ _ _ _ _ _ _ I=>I Er Er (Y (Z.l.l.l.w.q c) a.2.1) (Y (Z.l.l.r.w.q Z.r.l.w) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S3 n:=∀⦃a b o x y⦄,A n C a b o→A n C x b y→E a x
def S4 n:=∀⦃a b o x y z⦄,A n C a b (p (p o x) y)→A n C o a z→E o x
def S5 n:=∀⦃a b o x y z u⦄,A n C (p (p a (p b (p o x))) (p x x)) y z→A n C (p x o) z u→C
def L0(I0:S0 n)(I1:S1 n):S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc d=>(((b.E c).e d).x.a.C Z).r.l.r.f;have d:a.k2 n:=λd e=>((b.h d).r.r.l.t (I1 e)).f;a.d c c (λe f=>(((b.E e).e f).x.a.C Z).r.r.r.l.f) c d d (λe f _ g=>(((((b.j (I0 g).v).E (e.z Er)).A.e (f.z Er)).b.a.C Z).x.b.C Z).r.f) c
def L1(J0:S0 (succ n)):S1 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k3:=λc=>(b.h c).l.r.f;have d:a.k4:=λd=>(((J0 a).k d).u b).f;a.d (λ_=>c) (λ_=>c) d (λ_=>c) c (λe=>(b.h e).r.r.l.f) d λ_=>c
def L2(I1:S1 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e=>have f:b.k4:=λf=>O<|c (d.b f);have g:b.k5:=λg=>O<|c (e.a g).r.r.l;b.d f f f f g g f f;
 have A1:Ag n C1:=λa b c=>λd e f _=>have g:b.k4:=λg=>O<|c (d.b g);b.d g g g g (λh _=>c (e.a h).l.r) (λh _ i=>have j:=e.v h;((((((I1 f).v.j (I1 i).v).A.x.e (j.l.l.s.z Er)).b.C Z).x.e (j.l.r.z Er)).b.b.C j.r.l.s.d).l.f) g g;
 have A2:Ag n C2:=λa b c=>λd e _=>have f:b.k4:=λf=>O<|c (d.b f);have g:b.k5:=λg=>O<|c (e.a g).r.r.l;b.d f f f f g g f f;
 have A3:Ag n C3:=λa b c=>λd e f=>have g:b.k4:=λg=>O<|c (d.b g);have h:b.k5:=λh=>((I1 f).k (e.a h).r.r).F (e.b h).l;b.d g g g g h h g g;
 have A4:Ag n C4:=λa b c=>λd e=>have f:b.k3:=λf=>O<|c (d.a f).l.r;have g:b.k5:=λg=>O<|c (d.a g).r.r.l;b.d (λ_=>f) (λ_=>f) (λ_=>g) (λ_=>f) f g (λh i j=>((((I1 e).k h).t (I1 j)).i (d.a i).l).r.f) λ_=>f;
 have A5:Ag n C5:=λa b c=>λd e _=>have f:b.k5:=λf=>O<|c (d.a f).r.r.l;have g:b.k6 n:=λg h i=>((((I1 e).h g).t (I1 i)).i (d.a h).r.r).l.f;b.d (λ_=>f) (A1 b a (c ·.s)) (λ_=>f) g f f (λh i _=>g h i) λh i j k=>(((((I1 e).h h).t (I1 k)).t (I1 j)).i (d.a i).r).r.l.f;
 have A6:Ag n C6:=λa b c=>λd=>O<|have e:b.k4:=λe=>O<|c (d.b e);b.d e e e e (A4 b a (c ·.s)) (A5 b a (c ·.s)) e e;
 have A7:Ag n C7:=λa b c=>λd=>O<|have e:b.k4:=λe=>O<|c (d.b e);b.d e e e e (A4 b a (c ·.s)) (A5 b a (c ·.s)) e e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c) (A6 a b c) (A7 a b c)
def L3(I0:S0 n)(I1:S1 n)(I2:U n)(I3:S3 n):S3 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>open T in a.d (λd e=>have f:b.k1:=λf g=>O<|c (d.t (((e.b g).l.z (e.a g).l.r).u f));have g:b.k2 n:=λg h=>have i:=(e.a g).r.r;h.k (a.a.e (d.t (i.r.z i.l)));b.d f f (λh i _=>
  have j:=(e.a i).r.r;c (d.t ((j.r.z j.l).u h))) f g g (λ_ h _ i=>((I1 i).i (e.a h).r.r).r.d (e.b h).l) f) (λd e f _=>have g:b.k1:=λg h=>O<|c (d.t (((e.b h).l.z (e.a h).l.r).u g));have h:b.k7 n:=λh i=>have j:=e.v h;((((((I1 f).v.j (I1 i).v).A.x.e (j.l.l.s.z Er)).b.C Z).x.e (j.l.r.z Er)).b.b.C j.r.l.s.d).l.f;b.d g g (λ_=>h) g (λi=>
  have j:=e.a i;f.k (f.o.e (j.r.t (j.l.l.s.z (j.l.r.s.z (e.b i).l.s))))) (λi _=>h i) (λ_ i j k=>have l:=(e.b i).l;have m:=e.a i;have o:f.k8:=(λo p=>O<|have q:k.k9:=λq=>have r:=p.r.v (l.t q);((r.l.b r.r).u (r.l.a r.r)).r.s.d.l.f;have r:k.k8:=(λr s=>
  have t:=p.r.v (l.t s);((((((I1 j).v.E r).i m.l).e (o.z Er)).a.e (t.l.z Er)).a.C (t.l.a t.r).d).r.l.s m.r);k.u (λ_=>q) r r r q (λs=>have t:=p.r.v (l.t s);have u:=t.l.a t.r;((t.l.b t.r).u u).s.d.r.r.F u) r r);have p:f.k2 n:=λp q=>((((((((I1 j).v.j ((I0 k).v.j (I0 q).v)).x.a.C Z).E ((l.v p.r).z Er)).A.C Z).i m.l).x.e (p.l.z Er)).b.b.b.C Z).l.f;f.u o o o o p p o o) g) (λd e f=>
  have g:b.k10:=λg h=>have i:=(e.a h).r.r;O<|c (d.t ((i.r.z i.l).u g));have h:b.k11 n:=λh i=>((I1 i).i (e.a h).r.r).r.d (e.b h).l;have i:b.k2 n:=λi j=>have k:=(e.a i).r.r;j.k (a.a.e (d.t (k.r.z k.l)));b.d g (λ_ j k=>have l:=e.v j;((((((I1 f).v.j (I1 k).v).x.e (l.l.r.s.z Er)).b.a.C Z).x.b.e (l.l.l.z Er)).b.C Z).r.r.d l.r.l) g (λ_=>h) i i (λ_ k _=>h k) λ_ j k l=>
  ((((I1 k).i (e.a j).r).r.r.e (e.b j).l).t (I1 l)).f) (λd e f=>have g:b.k1:=λg h=>O<|c (d.t (((e.b h).l.z (e.a h).l.r).u g));have h:b.k5:=λh=>((I1 f).k (e.a h).r.r).F (e.b h).l;b.d g g (λ_=>h) g h h (λi j _ k=>c (d.t (((e.b j).l.z (I3 f (k.j (e.b j).l.s))).u i))) g) (λd e=>
  have f:b.k1:=λf g=>e.k (b.a.e (f.t ((d.b g).l.s.z (d.a g).l.r.s)));have g:b.k2 n:=λg h=>have i:=(d.a g).r.r;O<|c (e.q I2 ((h.i i.r.s).j i.l.s));b.d f f (λh i=>have j:=(d.a i).r.r;e.k (b.a.e (h.t (j.r.s.z j.l.s)))) f g g (λ_ h _ i=>((I1 i).i (d.a h).r.r).r.d (d.b h).l) f) (λd e f=>
  have g:=I3 e f;have h:b.k10:=λh i=>have j:=(d.a i).r.r;e.k (b.a.e (h.t (j.r.s.z j.l.s)));have i:b.k2 n:=λi j=>have k:=(d.a i).r.r;O<|c (e.q I2 ((j.i k.r.s).j k.l.s));b.d h (λ_ j k=>have l:=d.v j;((((((I1 f).v.j (I1 k).v).x.e (l.l.r.s.z Er)).b.a.C Z).x.b.e (l.l.l.z Er)).b.C Z).r.l.d (g.v l.r.l)) h (λj k _=>
  have l:=d.v k;c (((e.q I2 (f.i g.s)).t l.l.l).t (((l.l.r.l.v (g.v l.r.l)).z Er).u j))) i i (λj k l=>l.k (b.a.e (j.t (((d.b k).l.v (g.t (d.a k).r.l)).z Er)))) λ_ j k l=>((((I1 k).i (d.a j).r).l.e (g.v (d.b j).l)).t (I1 l)).f) (λd e f g=>
  have h:b.k5:=λh=>((I1 g).k (e.a h).r.r).F (e.b h).l;have i:b.k12 n:=λi j k=>O<|c (d.t (((e.b j).l.z (I3 g (k.j (e.b j).l.s))).u i));b.d (λ_=>h) (λ_ j k _=>have l:=e.v j;have m:=l.l;have o:k.k8:=(λo p=>have q:=l.r.l.t p.r;O<|have r:g.k9:=(λr=>
  have s:=(q.a r).v (q.b r);(s.r.u s.l).r.s.d.l.f);have s:g.k8:=λs t=>have u:=q.v t;(((((((I1 f).v.E s).e m.l).e (o.z Er)).a.e (u.l.z Er)).a.C (u.l.a u.r).d).r.l.i m.r).r.f;g.u (λ_=>r) s s s r (λt=>have u:=(q.a t).v (q.b t);(u.r.u u.l).s.d.r.r.F u.l) s s);have p:k.k2 n:=(λp q=>
  ((((((((I1 f).v.j ((I0 g).v.j (I0 q).v)).x.a.C Z).E ((l.r.l.t p.r).z Er)).A.C Z).e m.l).x.e (p.l.z Er)).b.b.b.C Z).l.f);k.u o o o o p p o o) (λ_=>h) i h h (λj k _=>i j k) λj k _=>i j k) λd e f g _=>have h:b.k1:=λh i=>O<|c (d.t (((e.b i).l.z (e.a i).l.r).u h));have i:b.k5:=(λi=>
  ((((I1 f).k (e.a i).r).r.i (e.b i).l).t (I1 g)).f);b.d h h (λ_=>i) h i i (λj k _ l=>c (d.t (((e.b k).l.z (I3 g (l.j (e.b k).l.s))).u j))) h
def L4(J0:S0 (succ n))(I1:S1 n)(J3:S3 (succ n)):S4 (succ n):=λ_ _ _ _ _ _=>λa b=>Eb λc=>have d:a.k4:=(λd=>O<|have e:b.k8:=λe f=>(d.b f).l.s.d.l.o e;have f:b.k2 n:=(λf g=>O<|have h:g.k4:=λh=>O<|c ((d.b f).l.t h).r.s;have i:g.k13 n:=(λi=>
  ((I1 i).i (d.b f).l).l.f);g.u h h h h (λ_=>i) (λ_=>i) h h);b.d e e e e f f e e);have e:a.k13 n:=λe=>O<|have f:e.k3:=λf=>(J0 b).s f.l.l;have g:e.k14 n:=λg h=>O<|have i:h.k4:=λi=>((J3 b h.w).t i).d.r.F g.l.l;have j:h.k13 n:=λj=>(I1 j).d ((J3 b h.w).v g.l.l);h.u i i i i (λ_=>j) (λ_=>j) i i;e.u (λ_=>f) (λ_=>f) (λ_=>g) (λ_=>f) f (λh _=>g h) (λ_=>g) λ_=>f;a.d d d d d (λ_=>e) (λ_=>e) d d
def L5(I0:S0 n)(I2:U n)(I3:S3 n)(J3:S3 (succ n)):S5 (succ n):=λ_ _ _ _ _ _ _=>λa b=>open T in have c:b.k10:=λc d=>O<|have e:a.k4:=λe=>(e.r.t d).l.d.r.r.r.F c.l;have f:a.k13 n:=λf=>((f.q I2 (b.i (J3 b f.w))).u c.r).s.d.l.r.r.l.f;a.d e e e e (λ_=>f) (λ_=>f) e e;have d:b.k1:=(λd e=>
  O<|have f:a.k4:=λf=>have g:=f.r.t e;(((g.l.a g.r).u d.l).t g.l).l.d.l.f;have g:a.k13 n:=λg=>((g.q I2 (b.i (J3 b g.w))).u d.r).s.d.l.r.r.l.f;a.d f f f f (λ_=>g) (λ_=>g) f f);b.d c d c d (λe f=>have g:a.k4:=λg=>have h:=(g.r.t e).l.v (g.r.t e).r;(h.r.u h.l).r.s.d.l.f;have h:a.k13 n:=(λh=>
  have i:=h.q I2 (b.i (J3 b h.w));O<|have j:f.k5:=λj=>(i.t j).l.r.r.l.d.r.f;have k:f.k15 n:=λk l=>(I0 l).l.d (i.t k).r.l;f.u (λ_=>j) (λ_ l m _=>have o:=(i.t l).l.r;have p:m.k3:=λp=>(p.l.l.d.r.i o).r.r.f;have q:m.k5:=λq=>(q.l.r.d.r.l.i o).r.l.f;m.u (λ_=>p) (λ_=>p) (λ_=>q) (λ_=>p) p q (λ_ r _ s=>
  ((I0 s).i o).r.r.o ((i.t l).r.l.t r.r)) λ_=>p) (λ_=>j) (λ_=>k) j j (λ_ m _=>k m) λ_ m _=>k m);a.d g g g g (λ_=>h) (λ_=>h) g g) (λe f g=>have h:a.k4:=λh=>((h.r.t e).l.d.l.i (f.q I2 (g.i (I3 f g).s))).l.f;have i:a.k13 n:=(λi=>have j:=i.q I2 (b.i (J3 b i.w));O<|have k:f.k5:=(λk=>
  (j.t k).l.r.r.l.d.r.f);have l:f.k15 n:=λl m=>(I0 m).l.d (j.t l).r.l;f.u (λ_=>k) (λ_ m o _=>have p:=(j.t m).l.r;have q:o.k3:=λq=>(q.l.l.d.r.i p).r.r.f;have r:o.k5:=λr=>(r.l.r.d.r.l.i p).r.l.f;o.u (λ_=>q) (λ_=>q) (λ_=>r) (λ_=>q) q r (λ_ s _ t=>
  ((I0 t).i p).r.r.o ((j.t m).r.l.t s.r)) λ_=>q) (λ_=>k) (λ_=>l) k k (λ_ o _=>l o) λ_ o _=>l o);a.d h h h h (λ_=>i) (λ_=>i) h h) (λe _ _ f=>f.k (a.a.l.r.r.e (e.r.z e.l))) d
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n∧S4 n∧S5 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ _ h=>O h.z,λ_ _ _ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1 I.2.1;have J1:=@L1 n J0;have J2:=@L2 n I.2.1;have J3:=@L3 n I.1 I.2.1 I.2.2.1 I.2.2.2.1;have J4:=@L4 n J0 I.2.1 J3;have J5:=@L5 n I.1 I.2.2.1 I.2.2.2.1 J3;⟨J0,J1,J2,J3,J4,J5⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True b a o→A n True x a y→A n True a b z→A n True x z u→A n True y u v→A n True b b s→A n True v s t→A n True o t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2.1;have I5:=(all n).2.2.2.2.2;λa b c d e f g h=>
  Eb λi=>f.y (λj=>open T in a.y (λk=>have l:=h.i k;b.y (λm=>c.y (λo=>open T in d.y (λp=>e.y (λq=>g.y (λr=>i ((l.j (r.t ((q.t (m.z (p.t (Er.z o)))).z j))).v I2 R0).s) λr=>have s:r.k1:=λs t=>((j.a t).d.l.r.k ((q.b s).v p)).s o;have t:r.k5:=(λt=>
  have u:=(j.a t).v (j.b t);(u.r.u u.l).s.d.r.r.F u.l);r.u s s (λ_=>t) s t t (λu v _ w=>have x:=j.v v;((((I0 w).k ((q.b u).v p)).k o).h x.l).d (x.l.a x.r)) s) λq=>have r:q.k10:=λr s=>(p.a s).d.r.r.r.F (m.a r);have s:q.k1:=λs t=>((o.a (p.b t)).d.h ((m.a s).v (p.a t))).r.F (m.b s);q.u r s r s (λt u=>
  (((I1 u).h m).h (p.a t)).r.f) (λt u v=>((u.q I2 (v.i (I3 u v).s)).s.d.h m).o (p.a t)) (λt u _ v=>have w:=o.v (p.b u);(((a.q I2 ((v.i ((m.b t).v (w.l.u w.r))).j w.l.s)).s.d.h k).k (w.r.t ((m.a t).v (p.a u)))).r.f) s) λp=>e.y (λq=>g.y (λr=>
  i ((l.j (r.t ((q.t (m.z Er)).z j))).v I2 (R1 (p.j o) (Zt λs=>(s.a.b.C Z).r.r.l.f))).s) λr=>have s:r.k1:=(λs t=>have u:=q.v s;have v:=j.v t;have w:=((v.l.a v.r).u u.l).t m;O<|have x:p.k3:=λx=>(u.r.t (w.r.t (o.a x))).d.l.r.f;have y:p.k5:=(λy=>
  (u.r.t (w.r.t (o.a y))).d.r.r.l.f);p.u (λ_=>x) (λ_=>x) (λ_=>y) (λ_=>x) x y (λz A=>(v.l.a (o.b A)).s.d.l.o (w.l.t z)) λ_=>x);have t:r.k5:=λt=>have u:=(j.a t).v (j.b t);(u.r.u u.l).s.d.r.r.F u.l;r.u s s (λ_=>t) s t t (λ_ u v w=>(((I1 v).e ((j.a u).a (j.b u))).t (I0 w)).f) s) λq=>
  have r:p.k4:=λr=>((I0 q).h m).s r;have s:p.k2 n:=λs t=>(((I3 q t).s.d.k m).k (o.a s)).r.r.f;p.u r r r r s s r r) λo=>open T in d.y (λp=>e.y (λq=>g.y (λr=>i ((l.j (r.t ((q.t (m.z p)).z j))).v I2 (R3 o)).s) λr=>have s:r.k1:=(λs t=>have u:=q.b s;have v:=j.a t;have w:=v.v (j.b t);have x:=q.a s;have y:=(w.l.u x).t m;O<|have z:o.k16:=(λz=>
  (p.a (u.t (v.a z).r)).s.d.o (y.l.v (v.a z).l));have A:o.k1:=λA B=>have C:=y.l.v (v.a B).l;(((p.v (u.t (y.r.t (m.b (x.t (w.r.v (v.b B))))))).u (p.a (u.t (y.r.t A)))).t C).l.s.d.o C;have B:o.k5:=λB=>(p.b (u.t (v.a B).r)).d.l.f;o.u (λ_=>z) A (λ_=>B) (λ_=>z) z B (λC D=>
  ((p.v (u.t (y.r.t (m.b (x.t (w.r.v (v.b D))))))).u (p.a (u.t (y.r.t C)))).s.d.l.f) A);have t:r.k5:=λt=>have u:=(j.a t).v (j.b t);(u.r.u u.l).s.d.r.r.F u.l;r.u s s (λ_=>t) s t t (λ_ u v w=>(((I1 v).e ((j.a u).a (j.b u))).t (I0 w)).f) s) λq=>
  have r:o.k4:=λr=>((((I0 q).v.E p).e m).C Z).s r;have s:o.k13 n:=(λs=>open T in O<|have t:q.k10:=λt u=>(p.a u).d.r.r.r.F (m.a t);q.u t (λu v w _=>have x:w.k8:=λx y=>((p.a v).a ((m.a u).t y.r)).s.d.l.o x;have y:w.k5:=λy=>(((p.a v).a ((m.a u).t y.r)).s.d.r.k y.l).r.r.f;w.u x x x x y y x x) t (λu v w=>
  have x:=m.b u;have y:=p.a v;have z:=m.a u;have A:w.k10:=λA B=>((x.t A).b (x.t (y.a (z.t B)).r)).d.l.f;have B:w.k3:=λB=>have C:=y.v (z.t B);C.r.r.d.s (C.r.l.v C.l.l);w.u A (λ_=>B) A (λ_=>B) B (λC D=>have E:=y.v (z.t C);D.k ((a.b.e (x.t E.l.r)).r.e (E.r.r.z E.r.r.s))) (λC D E=>
  E.k (a.b.e ((x.t C).t (((x.t C).a (x.t (y.a (z.t D)).r)).z Er)))) λ_=>B) (λu v=>(((I1 v).h m).h (p.a u)).r.f) (λu v w=>((v.q I2 (w.i (I3 v w).s)).s.d.h m).o (p.a u)) (λu v w _=>have x:=p.a v;have y:=m.v u;have z:=y.l;have A:=p.b v;have B:s.k3:=(λB=>
  have C:=x.a (z.t (A.a B));have D:=x.v (z.t (A.b B));w.k (w.o.e (C.t (((D.r.u D.l).t C).l.s.z y.r))));have C:s.k5:=λC=>have D:=x.v (z.t (A.b C));((D.r.u D.l).s.d.r.k (x.b (z.t (A.a C))).r).F D.l;s.u (λ_=>B) (λ_=>B) (λ_=>C) (λ_=>B) B C (λ_ D _ E=>
  (((I1 w).e (x.a (z.t (A.b D)))).t (I0 E)).d y.r) λ_=>B) λu v w x _=>have y:=m.b u;have z:=p.a v;have A:=m.a u;have B:x.k10:=λB C=>((y.t B).b (y.t (z.a (A.t C)).r)).d.l.f;have C:x.k3:=λC=>(I0 w).s (z.a (A.t C)).l;x.u B (λ_=>C) B (λ_=>C) C (λD E=>
  have F:=I3 w E;have G:=z.v (A.t D);(F.t (((G.r.v (w.q I2 (E.i F.s))).u y).t (y.t G.l.r)).r).d.r.F F) (λD E F=>F.k (a.b.e ((y.t D).t (((y.t D).a (y.t (z.a (A.t E)).r)).z Er)))) λ_=>C);o.u r r r r (λ_=>s) (λ_=>s) r r) λp=>e.y (λq=>g.y (λr=>
  i ((l.j (r.t ((q.t (m.z Er)).z j))).v I2 (R7 p o (Z.r.l.t (I1 o)).w)).s) λr=>have s:r.k1:=(λs t=>have u:=q.b s;have v:=j.a t;have w:=v.v (j.b t);have x:=q.a s;have y:=(w.l.u x).t m;O<|have z:o.k5:=λz=>have A:=m.v (x.t (w.r.v (v.b z)));(((u.t (v.a z).r).v (u.t (y.r.t A.r))).u A.l).s.d.r.r.F A.l;have A:o.k1:=(λA B=>
  have C:=m.v (x.t (w.r.v (v.b B)));have D:=y.l.v (v.a B).l;((((u.t (y.r.t A)).v (u.t (y.r.t C.r))).u C.l).t D).l.s.d.o (C.l.v D));o.u (λ_=>z) A (λ_=>z) A z z (λB C=>have D:=m.v (x.t (w.r.v (v.b C)));(((u.t (y.r.t B)).v (u.t (y.r.t D.r))).u D.l).s.d.l.F D.l) A);have t:r.k5:=(λt=>
  have u:=(j.a t).v (j.b t);(u.r.u u.l).s.d.r.r.F u.l);r.u s s (λ_=>t) s t t (λ_ u v w=>(((I1 v).e ((j.a u).a (j.b u))).t (I0 w)).f) s) λq=>have r:o.k4:=λr=>(((I1 p).t (I0 q)).k m).s r;have s:o.k13 n:=λs=>((I0 q).k m).F (p.q I2 (s.i (I3 p s).s));o.u r r r r (λ_=>s) (λ_=>s) r r) λm=>
  c.y (λo=>d.y (λp=>e.y (λq=>g.y (λr=>i ((l.j (r.t ((q.t (Er.z (p.t (Er.z o)))).z j))).v I2 (R2 m)).s) λr=>have s:r.k1:=λs t=>((j.a t).d.l.r.k ((q.b s).v p)).s o;have t:r.k5:=λt=>have u:=(j.a t).v (j.b t);(u.r.u u.l).s.d.r.r.F u.l;r.u s s (λ_=>t) s t t (λu _ _ v=>
  ((((I1 m).e (q.a u)).t (I0 v)).k ((q.b u).v p)).o o) s) λq=>have r:q.k8:=λr s=>((I1 m).h r).F (o.a (p.b s));have s:q.k5:=λs=>((I0 m).k (p.a s)).r.r.F (o.a (p.b s));q.u r r r r s s r r) λp=>open T in have q:m.k10:=(λq r=>O<|have s:p.k1:=(λs t=>
  ((r.a (o.a t)).r.u (q.b s)).s.d.r.l.f);have t:p.k17 n:=λt u v=>v.k (b.a.e (q.t ((r.b (o.a u)).l.z (q.b t))));p.u s s t s (λu=>have v:=r.v (o.a u);((v.l.l.t (v.r.l.v v.r.r)).d.l.i v.l.r).r.r.d (v.r.l.u v.l.l)) (λu v w=>have x:=r.b (o.a u);(I3 v w).d.s (x.l.v x.r)) t s);have r:m.k12 n:=(λr s t=>
  O<|have u:p.k10:=λu v=>(s.b (o.a v)).r.d.r.F (r.a u);have v:p.k6 n:=λv w x=>(I1 t).d ((t.q I2 ((x.i (r.b v).s).j (r.a v).s)).u (s.b (o.a w)).r);have w:p.k2 n:=λw x=>((I1 x).h r).o (s.b (o.a w)).r;p.u u (λx _ y=>t.k (y.b.e ((r.b x).s.z (r.a x).s))) u v w w (λx y _=>v x y) λx y z A=>
  ((((I1 t).e (t.q I2 ((A.i (r.b x).s).j (r.a x).s))).t (I1 z)).i (s.b (o.a y))).l.f);m.u q (λs t u _=>have v:p.k10:=λv w=>(t.b (o.a w)).r.d.r.F (s.a v);have w:p.k18 n:=λw x=>x.k (u.b.e ((s.b w).z (s.a w)));p.u v (λx y z=>((I3 u (z.j ((s.b x).s.z (s.a x).s))).d.i (t.a (o.a y)).l).l.f) v (λx _=>w x) (λx y=>
  have z:=t.v (o.a x);(((I1 y).h s).h (z.r.l.u z.l.l)).d (z.l.l.t (z.r.l.v z.r.r)).l) (λx y z=>have A:=t.b (o.a x);(I3 y z).d.s (A.l.v A.r)) (λx _ _=>w x) λx _ _=>w x) q r (λs t=>have u:p.k9:=λu=>have v:=s.v (o.a u);((v.l.l.t (v.r.l.v v.r.r)).l.d.i v.l.r).l.f;have v:p.k1:=(λv w=>
  (((I1 t).k v).i (s.a (o.a w)).r).r.l.f);have w:p.k17 n:=λw x y=>((((I1 t).k w).t (I1 y)).i (s.a (o.a x))).l.r.f;p.u (λ_=>u) v w v u (λx y z=>have A:=s.b (o.a x);(I3 y z).d.s (A.l.v A.r)) w v) (λs t u=>have v:=I3 t u;have w:=t.q I2 (u.i v.s);have x:p.k1:=(λx y=>
  (((I1 t).k x).i (s.a (o.a y)).r).r.l.f);have y:p.k17 n:=λy z A=>((((I1 t).k y).t (I1 A)).i (s.a (o.a z))).r.r.l.f;p.u x x y x (λz=>have A:=s.v (o.a z);((w.t (A.l.l.t ((v.v A.r.l).v (v.v A.r.r)))).d.l.i A.l.r).l.d ((v.v A.r.l).u (w.t A.l.l))) (λz A B=>
  have C:=s.b (o.a z);(I3 A B).d.s (C.l.v C.r)) y x) (λs t _=>r s t) λs t _=>r s t) λo=>d.y (λp=>e.y (λq=>g.y (λr=>i ((l.j (r.t ((q.t (Er.z p)).z j))).v I2 (R6 m o)).s) λr=>have s:r.k1:=(λs t=>have u:=q.v s;have v:=j.a t;have w:=v.v (j.b t);have x:=w.l.u u.l;O<|have y:o.k5:=(λy=>
  (p.b (u.r.t (v.a y).r)).d.l.f);have z:o.k8:=λz A=>((((I1 m).v.E z).i x).C (x.t (u.l.t (w.r.v (v.b A)))).l.d).s (u.r.v p);o.u (λ_=>y) z (λ_=>y) z y y z z);have t:r.k5:=λt=>have u:=(j.a t).v (j.b t);(u.r.u u.l).s.d.r.r.F u.l;r.u s s (λ_=>t) s t t (λ_ u v w=>
  (((I1 v).e ((j.a u).a (j.b u))).t (I0 w)).f) s) λq=>open T in have r:m.k1:=(λr s=>O<|have t:q.k10:=λt u=>(t.b (r.b (p.a u))).d.l.f;have u:q.k2 n:=λu v=>((I1 v).k (r.b (p.a u))).l.f;q.u t (λv w x=>(((I1 x).G.e (((r.b (p.a w)).v v).z Er)).b.C Z).l.f) t (λv w _=>
  have x:=p.v w;have y:=r.v x.l;have z:o.k4:=λz=>(((s.b z).t x.r).l.s.d.h y.l).F (v.a y.r);have A:o.k13 n:=λA=>((((((I1 A).v.E x.r).e s).a.b.e (v.z Er)).a.C Z).r.r.r.l.h y.l).F (v.a y.r);o.u z z z z (λ_=>A) (λ_=>A) z z) u u (λv w x=>x.k (b.o.e (v.t ((v.a (r.b (p.a w))).z Er)))) λv w x y=>
  (((I1 x).h ((r.b (p.a w)).v v)).t (I1 y)).f);m.u r r (λs t _=>have u:q.k10:=λu v=>(u.b (s.b (p.a v))).d.l.f;have v:q.k2 n:=λv w=>((I1 w).k (s.b (p.a v))).l.f;q.u u (λw x y=>(((I1 y).G.e (((s.b (p.a x)).v w).z Er)).b.C Z).l.f) u (λw x _=>
  have y:=p.v x;have z:=s.v y.l;have A:o.k4:=λA=>(((t.b A).t y.r).l.s.d.h z.l).F (w.a z.r);have B:o.k13 n:=λB=>((((((I1 B).v.E y.r).e t).b.b.a.e (w.z Er)).a.C Z).r.l.h z.l).F (w.a z.r);o.u A A A A (λ_=>B) (λ_=>B) A A) v v (λw x y=>y.k (b.o.e (w.t ((w.a (s.b (p.a x))).z Er)))) λw x y z=>
  (((I1 y).h ((s.b (p.a x)).v w)).t (I1 z)).f) r (λs t=>open T in have u:q.k10:=λu v=>((((I1 t).v.E u).e (p.a v)).x.b.b.C Z).l.f;have v:q.k1:=(λv w=>have x:=p.b w;have y:=p.a w;O<|have z:t.k1:=(λz A=>O<|have B:o.k4:=λB=>(((z.v ((s.b B).t x).l).t (v.a A)).l.d.r.h y).r.o (v.b A);have C:o.k13 n:=(λC=>
  (((((I1 C).v.E x).e s).a.b.e (v.z Er)).a.C Z).r.r.l.r.l.o v);o.u B B B B (λ_=>C) (λ_=>C) B B);t.u z z (λA B _=>have C:o.k4:=λC=>(y.b ((A.v ((s.b C).t x).l).t (v.a B)).r).d.l.s y;have D:o.k13 n:=λD=>(((((I1 D).v.E x).e s).a.b.e (v.z Er)).a.C Z).r.r.l.r.l.o v;o.u C C C C (λ_=>D) (λ_=>D) C C) z (λA B=>
  have C:o.k4:=λC=>((I1 B).h (((s.b C).t x).l.t (v.a A))).r.f;have D:o.k13 n:=λD=>(((((I1 D).v.E x).e s).a.b.e (v.z Er)).a.C Z).r.r.l.r.l.o v;o.u C C C C (λ_=>D) (λ_=>D) C C) (λA B C=>have D:o.k4:=λD=>(((s.b D).t x).l.d.h (v.a A)).F (B.q I2 (C.i (I3 B C).s));have E:o.k13 n:=(λE=>
  (((((I1 E).v.E x).e s).a.b.e (v.z Er)).a.C Z).r.r.l.r.l.o v);o.u D D D D (λ_=>E) (λ_=>E) D D) (λ_ A _ B=>((I0 B).h y).r.o (v.b A)) z);have w:q.k2 n:=λw x=>(((I1 x).t (I1 t)).k (p.a w)).r.l.f;q.u u v u v w w (λx y _ z=>have A:=p.v y;have B:o.k4:=(λB=>
  have C:=((s.b B).t A.r).l;O<|have D:t.k10:=λD E=>((A.l.b (D.b (C.t (x.a E)))).l.d.k A.l).l.f;have E:t.k1:=λE F=>((((I0 z).v.E (C.v E)).e (x.b F)).C Z).s (E.a (C.t (x.a F)));t.u D E D E (λF G=>((I1 G).h (C.t (x.a F))).r.f) (λF G J=>(G.q I2 (J.i (I3 G J).s)).s.d.o (C.t (x.a F))) (λF G J K=>
  (((I1 J).i (F.a (C.t (x.a G)))).t (I0 K)).f) E);have C:o.k13 n:=λC=>(((((I1 C).v.E A.r).e s).a.b.e (x.z Er)).a.C Z).r.r.l.r.l.o x;o.u B B B B (λ_=>C) (λ_=>C) B B) v) (λs t u=>have v:=I3 t u;have w:=t.q I2 (u.i v.s);have x:=w.s.d;open T in have y:q.k10:=(λy z=>
  ((((I1 u).v.E y).e (w.v (p.a z))).x.b.b.C Z).l.f);have z:q.k6 n:=(λz A B=>have C:=p.a A;have D:=p.b A;O<|have E:o.k4:=(λE=>have F:=((s.b E).t D).l;O<|have G:t.k10:=λG J=>((C.b ((v.v G).b (v.v (F.t (z.a J))))).l.d.k C).l.f;have J:t.k1:=(λJ K=>
  ((((I0 B).v.E (F.v J)).e (z.b K)).C Z).s ((v.v J).a (v.v (F.t (z.a K)))));t.u G J G J (λK L=>((I1 L).h (F.t (z.a K))).r.f) (λK L M=>(L.q I2 (M.i (I3 L M).s)).s.d.o (F.t (z.a K))) (λK L M N=>(((I1 M).i ((v.v K).a (v.v (F.t (z.a L))))).t (I0 N)).f) J);have F:o.k13 n:=(λF=>
  O<|have G:F.k3:=λG=>((D.a G).d.l.r.h s).r.r.l.o z;have J:F.k5:=λJ=>((D.a J).d.r.r.l.h s).r.r.l.o z;F.u (λ_=>G) (λ_=>G) (λ_=>J) (λ_=>G) G J (λ_ K L=>have M:=D.v K;have N:=I3 m L;have P:=M.l.v M.r;((((M.l.v (((z.v (m.q I2 (L.i N.s))).t P.l).u P.r).l).u N).t C).l.s.d.h (P.l.u P.r)).o (N.v C)) λ_=>G);o.u E E E E (λ_=>F) (λ_=>F) E E);have A:q.k2 n:=(λA B=>
  (((I1 B).t (I1 t)).k (p.a A)).r.l.f);q.u y (λB C D _=>have E:=p.a C;have F:=p.b C;have G:t.k3:=(λG=>have J:=B.v G;have K:=J.r;O<|have L:D.k9:=λL=>((K.a L.l).b (K.b L.l)).d.l.f;have M:D.k8:=λM N=>((J.l.a N.r).s.d.r.h E).l.o M;D.u (λ_=>L) M M M L (λN=>
  ((((J.l.a N.r).s.d.r.h E).r.h K).k (K.b N.l)).r.f) M M);t.u (λ_=>G) (λ_=>G) (λJ K L=>have M:o.k4:=λM=>(E.b (((v.v J).v (v.v ((s.b M).t F).l)).t (B.a K)).r).d.l.s E;have N:o.k13 n:=λN=>((((((((((((((I0 L).v.j ((I1 L).v.j (I1 N).v)).x.b.e (s.z Er)).a.a.C x).a.e ((v.v J).z Er)).b.C Z).E F).x.a.a.e (B.z Er)).a.C Z).E (B.a K)).x.b.a.b.a.C Z).C Z).a.e (J.z Er)).b.C Z).l.f;o.u M M M M (λ_=>N) (λ_=>N) M M) (λ_=>G) G (λJ K L=>
  have M:=B.v J;have N:=K.q I2 (L.i (I3 K L).s);have P:o.k4:=λP=>((v.v ((s.b P).t F).l).d.h M.l).d (N.v v);have Q:o.k13 n:=λQ=>((((((((((I1 Q).v.E F).e s).b.b.a.e (B.z Er)).a.C Z).E M.l).x.a.C N.d).x.e (M.r.z Er)).a.C (I3 K L).d).x.b.a.C x).r.r.f;o.u P P P P (λ_=>Q) (λ_=>Q) P P) (λ_ J _ K=>
  ((I0 K).h E).r.o (B.b J)) λ_=>G) y z A A (λB C _=>z B C) λB C _ D _=>have E:=p.a C;have F:=p.b C;open T in have G:t.k9:=(λG=>have J:=B.v G;have K:=J.l;O<|have L:D.k1:=λL M=>have N:=J.r.v L;((((K.a M).l.v (K.b M).l).u N.l).t N.r).s.d.r.f;have M:D.k19:=(λM N=>
  have P:=J.r.v M;(((K.b N).r.u P.l).t P.r).s.d.r.d P.r);have N:D.k5:=λN=>have P:=K.b N;(((P.r.u P.l).s.d.l.k E).k (E.b (K.a N).r)).F P.l;D.u L L M L N N M L);have J:t.k15 n:=λJ K=>((I0 K).h E).r.o (B.b J);t.u (λ_=>G) (λK L M _=>have N:=B.v L;have P:o.k4:=(λP=>
  ((((v.v K).v (v.v ((s.b P).t F).l)).t N.l).l.d.r.h E).r.o N.r);have Q:o.k13 n:=λQ=>(((((((((((((((I0 M).v.j ((I1 M).v.j (I1 Q).v)).A.x.b.e (s.z Er)).a.a.C x).a.e ((v.v K).z Er)).a.C Z).A.C Z).b.e (K.z Er)).a.C Z).E F).x.a.e (B.z Er)).a.C Z).E N.l).A.x.a.b.b.C Z).x.b.a.C Z).r.r.f;o.u P P P P (λ_=>Q) (λ_=>Q) P P) (λK L M=>
  have N:o.k4:=λN=>(E.b (((v.v K).v (v.v ((s.b N).t F).l)).t (B.a L)).r).d.l.s E;have P:o.k13 n:=λP=>((((((((((((((I0 M).v.j ((I1 M).v.j (I1 P).v)).x.b.e (s.z Er)).a.a.C x).a.e ((v.v K).z Er)).b.C Z).E F).x.a.a.e (B.z Er)).a.C Z).E (B.a L)).x.b.a.b.a.C Z).C Z).a.e (K.z Er)).b.C Z).l.f;o.u N N N N (λ_=>P) (λ_=>P) N N) (λ_=>J) G (λK L M=>
  have N:=B.v K;have P:=L.q I2 (M.i (I3 L M).s);have Q:o.k4:=λQ=>((v.v ((s.b Q).t F).l).d.h N.l).d (P.v v);have S:o.k13 n:=λS=>((((((((((I1 S).v.E F).e s).b.b.a.e (B.z Er)).a.C Z).E N.l).x.a.C P.d).x.e (N.r.z Er)).a.C (I3 L M).d).x.b.a.C x).r.r.f;o.u Q Q Q Q (λ_=>S) (λ_=>S) Q Q) (λ_ L _=>J L) λ_ L _=>J L) (λs _ _ t=>
  have u:q.k10:=λu v=>(u.b (s.b (p.a v))).d.l.f;have v:q.k2 n:=λv w=>((I1 w).k (s.b (p.a v))).l.f;q.u u (λw x y=>(((I1 y).G.e (((s.b (p.a x)).v w).z Er)).b.C Z).l.f) u (λw x=>have y:=s.v (p.a x);have z:=y.l.t (((w.a y.r).s.z Er).u w);t.k (b.a.e (s.t (z.z z.s)))) v v (λw x y=>
  y.k (b.o.e (w.t ((w.a (s.b (p.a x))).z Er)))) λw x y z=>(((I1 y).h ((s.b (p.a x)).v w)).t (I1 z)).f) r) λp=>open T in have q:m.k10:=λq r=>O<|I5 (o.i r) (p.i q);have r:m.k1:=(λr s=>O<|have t:p.k19:=(λt u=>O<|have v:o.k4:=λv=>have w:=(s.b v).t u;(w.l.a w.r).d.o ((r.a t).v w.l);have w:o.k13 n:=(λw=>
  (((r.b t).t (p.q I2 (w.i (I3 p w).s))).d.h s).l.r.f);o.u v v v v (λ_=>w) (λ_=>w) v v);have u:p.k1:=λu v=>O<|have w:o.k4:=λw=>have x:=(s.b w).t v;(((x.l.a x.r).u (r.a u)).t x.l).l.d.l.f;have x:o.k13 n:=λx=>(((r.b u).t (p.q I2 (x.i (I3 p x).s))).d.h s).l.r.f;o.u w w w w (λ_=>x) (λ_=>x) w w;p.u t u t u (λv w=>
  have x:o.k4:=λx=>have y:=(s.b x).t v;((y.l.b y.r).u (y.l.a y.r)).r.s.d.l.f;have y:o.k13 n:=λy=>have z:=p.q I2 (y.i (I3 p y).s);(m.q I2 ((w.i (I3 m (w.j z)).s).j z)).d.s r;o.u x x x x (λ_=>y) (λ_=>y) x x) (λv w x=>have y:=w.q I2 (x.i (I3 w x).s);((I1 w).k r).o (r.b (y.t (I4 (o.e v) (m.i y))))) t u);have s:m.k2 n:=(λs t=>
  O<|have u:p.k1:=(λu v=>O<|have w:o.k4:=λw=>have x:=(s.b w).t v;have y:=x.l.a x.r;have z:=x.l.b x.r;O<|have A:t.k4:=λA=>(((y.t (z.v (x.l.b A))).t u).l.d.i y).l.f;have B:t.k13 n:=λB=>((((I1 B).v.E u).e x.l).C y.d).s (z.u y);t.u A A A A (λ_=>B) (λ_=>B) A A;have x:o.k13 n:=(λx=>
  ((I0 m).k u).d (p.q I2 (x.i (I3 p x).s)));o.u w w w w (λ_=>x) (λ_=>x) w w);p.u u u (λv w _=>have x:o.k4:=λx=>have y:=(s.b x).t w;(y.l.b y.r).s.d.r.r.f;have y:o.k13 n:=λy=>((I0 m).k v).d (p.q I2 (y.i (I3 p y).s));o.u x x x x (λ_=>y) (λ_=>y) x x) u (λv w=>
  have x:o.k4:=λx=>have y:=(s.b x).t v;((y.l.b y.r).u (y.l.a y.r)).r.s.d.l.f;have y:o.k13 n:=λy=>have z:=p.q I2 (y.i (I3 p y).s);(I1 t).F (m.q I2 ((w.i (I3 m (w.j z)).s).j z));o.u x x x x (λ_=>y) (λ_=>y) x x) (λv w x=>((I1 x).k (I4 (o.e v) (m.i (w.q I2 (x.i (I3 w x).s))))).l.f) (λv w x y=>
  have z:o.k4:=λz=>have A:=(s.b z).t w;(((I1 x).e (A.l.a A.r)).t (I0 y)).f;have A:o.k13 n:=λA=>((I0 m).k v).d (p.q I2 (A.i (I3 p A).s));o.u z z z z (λ_=>A) (λ_=>A) z z) u);m.u q r q r s s (λt u v w=>have x:p.k10:=λx y=>w.k ((c.o.e y).l.r.r.e ((t.b x).s.z (t.a x).s));have y:p.k1:=(λy z=>
  O<|have A:o.k4:=λA=>have B:=(u.b A).t z;(((B.l.a B.r).u (t.a y)).t B.l).l.d.l.f;have B:o.k13 n:=λB=>have C:=(t.b y).t (p.q I2 (B.i (I3 p B).s));(((I3 m (v.j C)).s.d.k t).h (C.t u)).r.l.f;o.u A A A A (λ_=>B) (λ_=>B) A A);p.u x y x y (λz A=>
  have B:o.k4:=λB=>have C:=(u.b B).t z;((C.l.b C.r).u (C.l.a C.r)).r.s.d.l.f;have C:o.k13 n:=λC=>have D:=p.q I2 (C.i (I3 p C).s);(m.q I2 ((A.i (I3 m (A.j D)).s).j D)).d.s t;o.u B B B B (λ_=>C) (λ_=>C) B B) (λz A B=>have C:=A.q I2 (B.i (I3 A B).s);((I1 A).k t).o (t.b (C.t (I4 (o.e z) (m.i C))))) (λz A B C=>
  have D:=t.v z;have E:=D.r.s;have F:=(I3 v (B.j E)).s;have G:=v.q I2 ((B.i F).j E);have J:=D.l.s;have K:=A.t (((G.s.z (F.z (w.q I2 ((C.i E).j J)).s)).z (J.z J)).u u);have L:o.k4:=λL=>have M:=(u.b L).t A;((G.t (M.l.a M.r)).d.h (D.l.v M.l)).F G;have M:o.k13 n:=(λM=>
  have N:=m.q I2 ((M.i (I3 m (M.j K)).s).j K);(((I3 m (v.j N)).s.d.k t).h (N.t u)).r.l.f);o.u L L L L (λ_=>M) (λ_=>M) L L) y) r) λk=>c.y (λl=>b.y (λm=>d.y (λo=>e.y (λp=>g.y (λq=>i ((h.j (q.t ((p.t (m.z (o.t (Er.z l)))).z j))).v I2 (R4 k)).s) λq=>
  ((((((((I0 k).v.j (I0 q).v).x.e (p.z Er)).a.e (m.z Er)).b.C Z).E j).x.b.C Z).l.k o).s l) λp=>have q:p.k20:=λq=>have r:=l.v (o.b q);have s:=r.l.u r.r;k.k (a.o.e ((k.q I2 ((c.i s).j s.s)).t (l.t (s.z s.s))));have r:p.k1:=λr s=>((l.a (o.b s)).d.h ((m.a r).v (o.a s))).r.F (m.b r);p.u (λ_=>q) r (λ_=>q) r q q (λ_=>q) r) λo=>
  open T in have p:k.k18 n:=λp q=>O<|have r:o.k21:=λr=>have s:=p.v (l.b r);q.k (a.a.e (p.t ((s.l.u s.r).z (s.l.u s.r).s)));o.u (λ_=>r) (λ_=>r) (λ_=>r) (λ_=>r) r r (λ_=>r) λ_=>r;k.u (λq r=>have s:o.k5:=λs=>(q.a (l.b s)).s.d.s (r.b (l.a s)).r;have t:o.k22 n:=(λt u=>
  ((I0 u).i (r.a (l.a t)).r).r.l.d (q.b (l.b t)));o.u (λ_=>s) (λ_ u v _=>have w:=q.v (l.b u);have x:=r.v (l.a u);have y:v.k4:=λy=>((w.l.t (w.r.v (x.l.l.t y).r)).d.i x.r).l.f;have z:v.k5:=λz=>((x.l.r.t z.l).r.r.d.l.i x.r).l.f;v.u y y y y z z y y) (λ_=>s) (λ_=>t) s s (λu v w=>
  w.k (b.a.e (u.t (((q.a (l.b v)).v (r.b (l.a v)).l).z Er)))) λ_ v _=>t v) (λq r s _=>have t:o.k5:=λt=>(q.a (l.b t)).s.d.s (r.b (l.a t)).r;o.u (λ_=>t) (λ_ u v _=>have w:=r.v (l.a u);have x:=q.v (l.b u);have y:s.k3:=λy=>((((I1 v).v.i w.r).e ((x.l.t (x.r.v y.l)).z Er)).a.b.C w.l.r.d).r.r.d x.l;have z:s.k5:=(λz=>
  ((x.l.t (x.r.v z.l)).b z.r).s.d.r.r.f);s.u (λ_=>y) (λ_=>y) (λ_=>z) (λ_=>y) y z (λ_ A B C=>(((I1 B).e ((x.l.t (x.r.v A.l)).a A.r)).t (I0 C)).f) λ_=>y) (λ_=>t) (λ_ u=>have v:=q.v (l.b u);have w:=r.v (l.a u);v.r.d.s (v.l.v (w.r.l.u w.l.l))) t t (λu v w=>
  w.k (b.a.e (u.t (((q.a (l.b v)).v (r.b (l.a v)).l).z Er)))) λ_ u v w=>((((I1 v).i (r.b (l.a u))).l.e (q.a (l.b u))).t (I1 w)).f) (λq r s=>have t:o.k5:=λt=>(q.a (l.b t)).s.d.s (r.b (l.a t)).r;have u:o.k22 n:=λu v=>((I3 s (v.j (q.b (l.b u)).s)).d.i (r.a (l.a u)).r).l.f;o.u (λ_=>t) (λ_ v w _=>
  have x:=r.v (l.a v);have y:=q.v (l.b v);have z:w.k5:=λz=>((x.l.r.t z.l).r.r.d.l.i x.r).l.f;have A:w.k4:=λA=>(((I1 s).k (x.l.l.t A)).i x.r).l.d (y.l.u y.r);w.u (λ_=>z) A (λ_=>z) A z z A A) (λ_=>t) (λ_=>u) t t (λv w x=>x.k (b.a.e (v.t (((q.a (l.b w)).v (r.b (l.a w)).l).z Er)))) λ_ w _=>u w) (λq _=>p q) (λq r=>
  have s:o.k16:=λs=>have t:=q.v (l.a s);(I0 r).s (t.r.l.u t.l.l);have t:o.k7 n:=λt u=>have v:=q.b (l.a t);(I0 u).o (v.l.v v.r);o.u (λ_=>s) (λ_ u v _=>have w:=q.v (l.a u);have x:v.k5:=λx=>((w.l.r.t x.l).r.r.d.l.i w.r).l.f;have y:v.k1:=(λy z=>
  ((((I1 r).h (l.b u)).h z.r).k ((w.l.l.t y).l.v (w.l.r.t z.l).l)).F (w.l.l.t y).r);v.u (λ_=>x) y (λ_=>x) y x x (λz A B=>have C:=(w.l.l.t z).r;(I3 r (B.j C.s)).d.o ((w.l.r.t A.l).r.l.v (C.u w.r))) y) (λ_=>t) (λ_=>s) s (λu _=>t u) (λ_ u v w=>
  (((((I1 r).h (l.b u)).t (I0 w)).t (I1 v)).i (q.a (l.a u))).l.r.f) λ_ u _ v=>((((I1 r).h (l.b u)).t (I0 v)).i (q.a (l.a u)).r).r.l.f) (λq r s=>have t:=I3 r s;have u:=r.q I2 (s.i t.s);have v:o.k9:=λv=>have w:=q.v (l.a v);((u.t (w.l.l.t ((t.v w.r.l).v (t.v w.r.r)))).d.l.i w.l.r).l.d ((t.v w.r.l).u (u.t w.l.l));have w:o.k7 n:=(λw x=>
  have y:=q.b (l.a w);(I0 x).o (y.l.v y.r));have x:o.k22 n:=λx y=>((((I1 r).h (l.b x)).t (I0 y)).i (q.a (l.a x)).r).r.l.f;o.u (λ_=>v) (λ_ y z _=>have A:=q.v (l.a y);have B:z.k3:=λB=>((A.l.r.t B.l).l.d.r.i A.r).l.d t;have C:z.k5:=λC=>((t.v (A.l.r.t C.l).r.r).d.l.i A.r).l.d t;z.u (λ_=>B) (λ_=>B) (λ_=>C) (λ_=>B) B C (λD E=>
  have F:=(l.b y).v (u.t (A.l.l.t D));((t.v (A.r.t (F.r.v E.r)).l).d.h (F.l.v (F.r.u A.r))).d t) λ_=>B) (λ_=>w) (λ_=>x) v (λy _=>w y) (λ_ y z A=>(((((I1 r).h (l.b y)).t (I0 A)).t (I1 z)).i (q.a (l.a y))).r.r.l.f) λ_ z _=>x z) (λq _ _=>p q) λq _ _=>p q) λm=>
  have o:=I3 k m;have p:=k.q I2 (m.i o.s);open T in d.y (λq=>e.y (λr=>g.y (λs=>i ((h.j (s.t ((r.t (Er.z (q.t (Er.z l)))).z j))).v I2 (R5 k ((k.i o).e p))).s) λs=>(((((I0 s).v.E j).e r).x.e (q.z Er)).a.C o.s.d).l.s l) λr=>have s:r.k5:=(λs=>
  have t:=l.v (q.b s);(((o.t (q.a s)).v t.r).u t.l).s.d.r.r.r.F t.l);have t:r.k1:=λt u=>have v:=o.t (q.a u);have w:=l.v (q.b u);have x:=v.t ((v.v w.r).u w.l);((((p.t t).v (k.q I2 ((c.i x.s).j x))).t l).r.d.h v).r.f;r.u (λ_=>s) t (λ_=>s) t s s (λu v _ w=>
  have x:=o.t (q.a v);have y:=l.v (q.b v);have z:=x.t ((x.v y.r).u y.l);(((k.q I2 ((w.i (((p.t u).v (k.q I2 ((c.i z.s).j z))).t l).r).j y.l.s)).s.d.h (p.t u)).i (x.v y.r)).r.r.f) t) λq=>have r:q.k9:=(λr=>have s:=l.v r;have t:=s.l;O<|have u:k.k1:=(λu v=>
  have w:=s.r.v u;((((t.a v).l.v (t.b v).l).u w.l).t w.r).s.d.r.f);have v:k.k19:=λv w=>have x:=s.r.v v;(((t.b w).r.u x.l).t x.r).s.d.r.d x.r;have w:k.k5:=λw=>have x:=t.b w;((x.r.u x.l).s.d.l.k (t.a w).r).r.F x.l;k.u u u v u w w v u);have s:q.k12 n:=(λs t u=>
  have v:=(o.t s).b (l.b t);u.k (a.a.e ((o.t s).t (v.s.z v))));q.u (λ_=>r) (λt u v _=>have w:=o.t t;have x:=l.a u;have y:=w.b (l.b u);have z:k.k10:=λz A=>((w.b z).v (x.a A).r).d.r.l.f;have A:k.k18 n:=λA B=>B.k (a.a.e (w.t ((y.v (w.b A)).z (y.t (w.a A)))));have B:k.k2 n:=(λB C=>
  (((I1 C).k w).k (x.a B).r).l.f);k.u z (λC D E=>(I3 v (E.j ((w.b C).s.z (w.a C).s))).s.d.o (x.a D).l) z (λC _=>A C) B B (λC _ _=>A C) λC _ _=>A C) (λt u v=>have w:=l.v u;have x:k.k8:=λx y=>have z:=(o.t t).v x;((((w.l.b y).r.u z.l).u ((o.t t).b w.r)).t z.r).s.d.l.d z.r;have y:k.k5:=(λy=>
  have z:=w.l.b y;((I0 v).i (z.r.u z.l)).l.f);k.u x x x x y y x x) s r (λt u v=>have w:=I3 u v;have x:=l.b t;have y:=u.q I2 (v.i w.s);have z:=l.a t;have A:k.k1:=λA B=>(w.v (x.a (o.t (y.t (z.a B))))).d.r.d ((x.b A).v w);have B:k.k5:=λB=>((z.b B).l.s.d.k (w.v (x.b (o.t (y.t (z.a B)))))).r.f;k.u A A (λ_=>B) A B B (λC D=>
  have E:=x.b (o.t (y.t (z.a D)));((((z.b D).r.u (x.a C)).t w).t (w.v E)).r.s.d.s E) A) (λt u _=>s t u) λt u _=>s t u) λl=>((I0 k).t (I0 l)).f) λj=>(I0 j).f
theorem Y{a b o x y z u v}(n:Nat):A n True (g 3) (g 3) a→A n True (g 2) a b→A n True (g 1) b o→A n True (g 4) (g 4) x→A n True (g 0) x y→A n True (g 1) y z→A n True o z u→A n True u (g 2) v→E (g 0) v→C:=have I1:=(all n).2.1;λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>((I1 c).G.l.u Zg).f
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (op (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4))))) (gen 2) (Wa (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4)))) (Wa (gen 1) (op (gen 0) (op (gen 4) (gen 4))) (Wa (gen 0) (op (gen 4) (gen 4)) (Wa (gen 4) (gen 4) (Wa (gen 1) (op (gen 2) (op (gen 3) (gen 3))) (Wa (gen 2) (op (gen 3) (gen 3)) (Wa (gen 3) (gen 3) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 2) (gen 4) (gen 1) (gen 3)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
