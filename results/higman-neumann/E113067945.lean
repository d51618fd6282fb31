/- There is a magma that satisfies

    x = (((y ◇ y) ◇ (y ◇ x)) ◇ (z ◇ y)) ◇ ((x ◇ x) ◇ z)

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = (((y ◇ y) ◇ (y ◇ x)) ◇ (z ◇ y)) ◇ ((x ◇ x) ◇ z)
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the height of t.
  ⟨⟨⟨z,z⟩,⟨z,y⟩⟩,⟨x,z⟩⟩ · ⟨⟨y,y⟩,x⟩ → y
  x · ⟨⟨x,x⟩,⟨x,x⟩⟩ → x
  ⟨⟨⟨y,y⟩,⟨y,w⟩⟩,⟨z,y⟩⟩ · x → w  if ⟨w,w⟩ · z ⇒ x  when |⟨w,w⟩| < |⟨⟨⟨y,y⟩,⟨y,w⟩⟩,⟨z,y⟩⟩|
  ⟨⟨u,w⟩,⟨x,z⟩⟩ · ⟨⟨y,y⟩,x⟩ → y  if z · y ⇒ w, z · z ⇝ u
  ⟨⟨⟨w,w⟩,⟨w,y⟩⟩,z⟩ · ⟨⟨y,y⟩,x⟩ → y  if x · w ⇒ z
  ⟨⟨⟨u,u⟩,w⟩,z⟩ · ⟨⟨y,y⟩,x⟩ → y  if x · u ⇒ z, u · y ⇒ w
  ⟨⟨u,w⟩,⟨z,y⟩⟩ · x → v  if y · y ⇝ u, y · v ⇒ w, ⟨v,v⟩ · z ⇒ x  when |⟨v,v⟩| < |⟨⟨u,w⟩,⟨z,y⟩⟩|
  ⟨⟨⟨w,w⟩,⟨w,z⟩⟩,y⟩ · x → z  if ⟨z,z⟩ · u ⇒ x, u · w ⇒ y  when |⟨z,z⟩| < |⟨⟨⟨w,w⟩,⟨w,z⟩⟩,y⟩|, |u| < |⟨⟨⟨w,w⟩,⟨w,z⟩⟩,y⟩|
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
abbrev C0(K:Rel)(a b o:T):=∀{x y},E a (p x (p o o))→E b (p (p y x) (p (p o y) (p y y)))→C
abbrev C1(K:Rel)(a b o:T):=E a (p (p b b) (p b b))→E o b→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},let B:=p (p x y) (p (p o x) (p x x));E b B→K C y (p o o) a→Lt (p o o) B→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z u},E a (p x (p o o))→E b (p (p y x) (p z u))→K C o y z→K True y y u→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z},E a (p x (p o o))→E b (p y (p (p o z) (p z z)))→K C z x y→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z u},E a (p x (p o o))→E b (p y (p z (p u u)))→K C u x y→K C o u z→C
abbrev C6(K:Rel)(a b o:T):=∀{x y z u},E b (p (p x y) (p z u))→K True x x u→K C o x z→K C y (p o o) a→Lt (p o o) (p (p x y) (p z u))→C
abbrev C7(K:Rel)(a b o:T):=∀{x y z},let B:=p x (p (p o y) (p y y));E b B→K C z (p o o) a→K C y z x→Lt (p o o) B→Lt z B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C6 K a b o→C7 K a b o→C⟩
def D.P(h:D (succ H) I S)(i)(l:D (succ H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (succ H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D zero L L:=Z
def D.y(h:Le H L)(l:Lt I S):Q H I L S:=Nat.add_lt_add_of_le_of_lt (w1 h) (Nat.pow_lt_pow_right le.refl l)
def Q.t(h:Q H I L S):Q H I S L:=Nat.lt_of_lt_of_eq h (Nat.add_comm (w L) (w S))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (a.e c).r.l) (λc d=>I (b.e d.s)) (λc d e=>I d.b.l) (λc d e f=>I e.a) (λc d e=>I (a.e c).r.l) (λc d e f=>I f.a) (λc d e f g=>I e.a) (λc d e f g=>I d.b.l)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y z:T}{n n0 n1 n2:Nat}
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p x y) (p (p o x) (p x x)))→P
abbrev A.k17(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p y z))→P
abbrev A.k9(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x (p o o))→E b (p (p y x) (p z u))→P
abbrev A.k15(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x (p o o))→E b (p y (p (p o z) (p z z)))→P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x y) (p z u))→A n C y (p o o) a→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x y},E b (p x (p (p o y) (p y y)))→P
abbrev A.k13(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p y (p z z)))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x},E a (p x (p o o))→P
abbrev A.k10(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x y) (p z u))→A n C o x z→P
abbrev A.k4(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x y) (p z u))→A n C o x z→A n True x x u→P
abbrev A.k8(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p x (p (p o y) (p y y)))→A n C y z x→P
abbrev A.k6(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p y (p z z)))→A n C z u x→P
abbrev A.k16(_:A I L a b o) n:=∀{P:Prop}{x y z u v},E a (p x (p o o))→E b (p y (p z u))→A n C o v z→P
abbrev A.k11(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x (p o o))→E b (p y (p z u))→P
abbrev A.k14(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x (p o o))→E b (p y (p z (p u u)))→A n C u x y→P
abbrev A.k12(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x y) (p z u))→A n True x x u→P
abbrev A.k2(_:A I L a b o) n:=∀{P:Prop}{x},A n C x (p o o) a→P
def R0:F (p a (p b b)) (p (p o a) (p (p b o) (p o o))) b:=λ_ Y I _ _ _ _ _ _ _=>I Er Er
def R1:F (p (p a a) (p a a)) a a:=λ_ Y _ I _ _ _ _ _ _=>I Er Er
def R2:let B:=p (p b o) (p (p x b) (p b b));A n0 C o (p x x) a→Lt (p x x) B→F a B x:=λa b _ Y _ _ I _ _ _ _ _=>I Er (Y (Z.l.r.w.q b) a.2.1) b
def R3:A n0 C b o x→A n1 True o o y→F (p a (p b b)) (p (p o a) (p x y)) b:=λa b _ Y _ _ _ I _ _ _ _=>I Er Er (Y (Z.r.l.v.y Z.l.l.w) a.2.1) (Y (Z.l.l.w.q Z.l.l.w) b.2.1)
def R4:A n0 C x a o→F (p a (p b b)) (p o (p (p b x) (p x x))) b:=λa _ Y _ _ _ _ I _ _ _=>I Er Er (Y (Z.r.l.r.v.y Z.l).t a.2.1)
def R5:A n0 C y a o→A n1 C b y x→F (p a (p b b)) (p o (p x (p y y))) b:=λa b _ Y _ _ _ _ _ I _ _=>I Er Er (Y (Z.r.r.l.v.y Z.l).t a.2.1) (Y (Z.r.l.v.y Z.r.r.l.w) b.2.1)
def R6:A n0 True b b y→A n1 C z b x→A n2 C o (p z z) a→Lt (p z z) (p (p b o) (p x y))→F a (p (p b o) (p x y)) z:=λa b c d _ Y _ _ _ _ _ _ I _=>I Er (Y (Z.l.l.w.q Z.l.l.w) a.2.1) (Y (d.l.w.q Z.l.l.w) b.2.1) (Y (Z.l.r.w.q d) c.2.1) d
def R7:let B:=p b (p (p o x) (p x x));A n0 C y (p o o) a→A n1 C x y b→Lt (p o o) B→Lt y B→F a B o:=λa b c d _ Y _ _ _ _ _ _ _ I=>I Er (Y (d.q c) a.2.1) (Y (Z.r.l.r.w.q d) b.2.1) c d
def S0 n:=∀⦃a b o⦄,A n C a b o→Le o a
def S1 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def S3 n:=∀⦃a b o x y⦄,A n C a b o→A n True b b (p x y)→E b x
def S4 n:=∀⦃a b o x y⦄,A n C a b o→A n True b b (p x y)→E b y
def S5 n:=∀⦃a b o x⦄,A n C a b o→A n C o (p b b) x→C
def S6 n:=∀⦃a b⦄,A n C a a b→C
def S7 n:=∀⦃a b o x y⦄,A n C a b o→A n C x (p a a) y→Lt a x
def S8 n:=∀⦃a b o x y⦄,A n C a b o→A n C b (p x x) y→E b o
def S9 n:=∀⦃a b o x y⦄,A n C a b b→A n C (p o x) a y→E o x
def L0(I0:S0 n):S0 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:a.k1:=λc=>(b.k c).l.f;have d:a.k2 n:=(λd=>O<|have e:d.k3:=λe=>(e.l.a e.r).d.r.f;have f:d.k4 n:=(λf g h=>have i:=f.l.a f.r;have j:=f.l.b f.r;O<|have k:g.k5:=λk=>k.d.r.l.l.F i;have l:g.k1:=(λl=>
  ((b.k l).l.n.P 0 (b.k l)).d ((i.s.z ((i.s.z i.s).u (j.t (h.m ((a.a.e l).r.e (i.s.z i.s)))))).u f.l));g.u (λ_=>k) (λm=>((b.h m).l.n.P 0 (b.h m)).d ((Er.z (j.t (h.m (a.a.e m).l)).s).u f.l)) k l (λ_=>k) l (λm _ _ _ o=>o.l.d (i.v m)) k);have g:d.k6 n:=(λg h=>
  ((I0 h).k (g.l.v g.r)).l.f);d.u (λ_=>e) (λ_ h=>b.o h) e (λ_=>f) (λ_=>g) (λ_=>g) (λh i j=>f h j i) λh _=>g h);a.d c (λe f=>(b.h e).l.F f) (λ_=>d) c c c (λ_ _ _=>d) λ_=>d
def L1(J0:S0 (succ n)):S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.l.u (J0 c)).f
def L2(I0:S0 n)(J0:S0 (succ n))(I1:S1 n)(I2:U n)(I3:S3 n)(I7:S7 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e=>have f:b.k1:=λf=>O<|c (d.b f).l;have g:b.k5:=λg=>O<|c (e.b g).l.l;b.d f (λh=>((d.a h).d.l.h e).r.f) g f f f (λh _ _ i=>((I0 i).h d).d (e.a h).r) g;
 have A1:Ag n C1:=λa b c=>λd e=>have f:b.k1:=λf=>O<|c (e.t (d.b f).l);have g:b.k7 n:=λg h=>(((I0 h).h d).l.h g).r.f;b.d f (λ_ h=>c (e.u h)) g f f f (λh _ _=>g h) λh i _ _ j=>((j.u (I0 i)).h d).l.d h;
 have A2:Ag n C2:=λa b c=>λd e _=>have f:b.k5:=λf=>O<|c (d.b f).l.l;b.d (λ_=>f) (A1 b a (c ·.s)) f (λg h=>((I0 e).h g).F (d.a h).r) (λ_=>f) (λ_ g h=>((I0 h).i (d.a g)).l.d (d.b g).r.l) (λg _ h i _=>have j:=d.a g;have k:=j.l;have l:=(d.b g).l;have m:e.k5:=(λm=>
  ((J0 a).h m.r).l.f);e.u (λ_=>m) (λ_ o=>have p:h.k5:=λp=>((k.t p).d.r.l.l.i l).r.f;have q:h.k1:=λq=>have r:=(((J0 b).k q).l.i l).l;(r.P 0 r).F o;h.u (λ_=>p) (λ_ r=>((l.t r).u k).s.d.r.f) p q (λ_=>p) q (λr _ _ _ s=>(s.l.i l).r.d (k.t r)) p) m (λo p q r=>
  have s:=p.l.b p.r;have t:i.k5:=λt=>((J0 b).h t.r).l.f;i.u (λ_=>t) (λu=>have v:=o.v (j.r.t u);have w:=I3 q (r.e (s.v v.l));(((w.v ((p.l.a p.r).t (q.q I2 (r.i (w.u v.r.l))))).u s).t v.l).l.d.l.f) t (λu v=>O<|have w:h.k1:=λw=>(((o.a (j.r.t u)).t (v.l.b w)).d.l.i l).l.s p.l;have x:h.k5:=(λx=>
  ((k.t x).d.r.l.l.i l).r.f);h.u w (λ_ y=>((l.t y).u k).s.d.r.f) x w w w (λy _ _ _ z=>(z.l.i l).r.d (k.t y)) x) (λ_=>t) (λ_ u v=>((I0 v).k (u.l.v u.r)).l.f) (λu _ _ v=>(((J0 b).k u.l).t (I7 q v)).f) t) (λ_=>m) (λ_ o p=>((I0 p).k (o.l.v o.r)).l.f) (λo _ p q=>
  (((J0 a).k o.l).t (I7 p q)).f) m) f;
 have A3:Ag n C3:=λa b c=>λd e _ f=>have g:b.k1:=λg=>O<|c (d.b g).l;have h:b.k7 n:=λh i=>((I0 i).h d).d (e.a h).r;b.d g (A1 b a (c ·.s)) h g g g (λi _ _=>h i) λi _ j=>have k:=((I0 j).i (e.a i)).l;((k.P 0 k).u (I1 f)).o (e.b i).r;
 have A4:Ag n C4:=λa b c=>λd e f=>have g:b.k1:=λg=>O<|c (d.b g).l;have h:b.k5:=λh=>O<|c (e.b h).l.l;b.d g (A1 b a (c ·.s)) h g g g (λi _ j k=>((((((I0 f).k (e.a i)).u (I0 k)).u (J0 b)).u (I0 j)).i (e.b i).l).r.f) h;
 have A5:Ag n C5:=λa b c=>λd e f g=>have h:b.k1:=λh=>O<|c (d.b h).l;b.d h (A1 b a (c ·.s)) (A2 b a (c ·.s)) h h h (λi j=>have k:=(I0 f).h (e.a i);(((k.P 0 k).u (I1 j)).i (e.b i).r).l.f) λi j _ _ k=>have l:=e.b i;have m:=((k.u (I0 j)).k d).l.u (I0 g);have o:=m.k l.l;(((k.z.r.r.l.i l.r.l).u (I0 f)).n.P 0 (m.P 0 (o.P 0 o))).d ((e.a i).z (l.l.z Er));
 have A6:Ag n C6:=λa b c=>λd _ e f _=>open T in have g:b.k7 n:=(λg h=>have i:=(d.a g).r;O<|have j:f.k5:=λj=>((J0 a).h j.r).l.f;f.u (λ_=>j) (λk l=>have m:h.k5:=λm=>((J0 b).h m.r).l.f;h.u (λ_=>m) (λo _=>c (k.a (i.t o)).l.l) m (λo p q r=>
  have s:=k.a (i.t o);have t:=p.l.b p.r;have u:=I3 q (r.e (s.t t).s);(((u.v ((p.l.a p.r).t (q.q I2 (r.i (u.u l))))).u t).u s).l.d.l.f) (λ_=>m) (λ_ o p=>((I0 p).k (o.l.v o.r)).l.f) (λo _ p q=>(((J0 b).k o.l).t (I7 p q)).f) m) j (λk l m o=>
  have p:=l.l.b l.r;have q:=l.l.a l.r;have r:h.k5:=λr=>((J0 b).h r.r).l.f;h.u (λ_=>r) (λs=>have t:=k.v (i.t s);have u:=I3 m (o.e (p.v t.l));(((u.v (q.t (m.q I2 (o.i (u.u t.r.l))))).u p).t t.l).l.d.l.f) r (λs t u v=>have w:=t.l.b t.r;have x:=k.a (i.t s);have y:m.k5:=(λy=>
  y.d.r.l.l.F q);have z:m.k1:=λz=>O<|c (l.l.t (((I3 u (v.e (w.v (x.v (p.t (o.m ((a.a.e z).r.e (q.s.z q.s)))))))).s.z x).u t.l));m.u (λ_=>y) (λA _=>c (l.l.t (((I3 u (v.e (w.v (x.v (p.t (o.m (a.a.e A).l)))))).s.z x).u t.l))) y z (λ_=>y) z (λ_ _ _ A _=>
  c (l.l.t (((I3 u (v.e (w.v (x.v (p.t (o.m (A.b.e (q.s.z q.s)))))))).s.z x).u t.l))) y) (λ_=>r) (λ_ s t=>((I0 t).k (s.l.v s.r)).l.f) (λs _ _ t=>(((J0 b).k s.l).t (I7 m t)).f) r) (λ_=>j) (λ_ k l=>((I0 l).k (k.l.v k.r)).l.f) (λk _ l m=>
  (((J0 a).k k.l).t (I7 l m)).f) j);have h:b.k8 n:=λh i=>((((((J0 a).u (I0 e)).k (d.b h).l).u (I0 i)).i (d.a h)).r.u (I0 f)).f;b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) g (A3 b a (c ·.s)) (λ_=>h) (A5 b a (c ·.s)) (λi _ _=>g i) λi _=>h i;
 have A7:Ag n C7:=λa b c=>λd=>O<|have e:b.k5:=λe=>O<|c (d.b e).l.l;b.d (λ_=>e) (A1 b a (c ·.s)) e (A3 b a (c ·.s)) (λ_=>e) (A5 b a (c ·.s)) (A6 b a (c ·.s)) e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c) (A6 a b c) (A7 a b c)
def L3(I0:S0 n):S3 (succ n):=λ_ _ _ _ _=>λ_ a=>Eb λb=>a.y (λc=>b c.l.s) λc=>have d:c.k9:=λd e=>(d.a e).d.r.f;have e:c.k7 n:=λe f=>((I0 f).h e).r.f;c.d d (λf=>f.d.l.l.f) e d (λf g=>(f.b g).l.l.d.l.f) (λf g _ h=>have i:=f.b g;have j:=i.r.l;have k:h.k1:=(λk=>
  ((j.t (i.r.r.v k.r)).d.l.i i.l).l.f);have l:h.k5:=λl=>((j.t l).d.r.l.l.i i.l).l.f;h.u k (λm=>m.l.d.l.F j) l k k k (λm _ _ o=>((I0 o).l.h (j.t m)).r.f) l) (λf _ _=>e f) λf g _ _ h=>(h.u (I0 g)).d f
def L4(J0:S0 (succ n))(J3:S3 (succ n)):S4 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.y (λd=>c d.r.s) λd=>(J0 d).l.F (J3 a b)
def L5(I0:S0 n)(J0:S0 (succ n))(I2:U n)(I3:S3 n)(I4:S4 n):S5 (succ n):=λ_ _ _ _=>λa b=>open T in have c:b.k3:=λc=>(c.l.a c.r).d.r.f;have d:b.k6 n:=λd e=>((I0 e).k (d.l.v d.r)).l.f;b.d (λ_=>c) (λe _=>have f:a.k5:=λf=>(f.d.r.l.l.h e).l.l.f;have g:a.k10 n:=(λg h=>
  O<|have i:h.k1:=λi=>((e.b i).l.s.d.l.k g).l.f;have j:h.k7 n:=λj k=>((((I0 k).h e).l.l.h g).l.h j).r.f;h.u i (λk=>((e.a k).l.s.d.l.h g).l.f) j i i i (λk _ _=>j k) λk l _ _ m=>(((m.u (I0 l)).h e).l.l.h g).l.d k);a.d (λ_=>f) (λ_ h=>(h.s.d.h e).l.l.f) f (λ_=>g) (λ_=>f) (λ_ h _ i=>
  have j:i.k1:=λj=>((e.b j).l.s.d.l.k h).l.f;have k:i.k7 n:=λk l=>((((I0 l).h e).l.l.k h).r.l.h k).r.f;i.u j (λl=>((e.a l).l.s.d.l.k h).r.l.f) k j j j (λl _ _=>k l) λl m _ _ o=>(((o.u (I0 m)).h e).l.l.k h).r.l.d l) (λh _=>g h) f) c (λe f g h=>
  have i:=f.l;have j:=i.b f.r;have k:a.k5:=λk=>(i.b k).d.l.l.o e;have l:a.k4 n:=(λl m o=>have p:=i.b l;have q:=h.e (j.v p);have r:=i.a l;have s:=I4 m (o.e ((I4 g q).v r));have t:=I3 g q;O<|have u:m.k5:=λu=>(s.v u).d.r.l.l.s (t.v r);have v:m.k11:=(λv w=>
  ((((s.v w).v (s.v (((r.v ((i.a f.r).t (g.q I2 (h.i (t.u (e.b v).l))))).u j).t p).l)).u t).t r).l.d.o w);m.u (λ_=>u) (λw=>((r.v (t.t (p.a (e.a w)))).t s).s.d.r.f) u v (λ_=>u) v (λw _ _ _ x=>(x.l.h (t.v r)).d w) u);a.d (λ_=>k) (λ_ m=>
  have o:=(e.v m).t i;((o.r.t (j.t (h.m (a.b.e (i.t (Er.z o.l)))))).l.d.i (o.r.t o.l)).l.f) k (λ_=>l) (λ_=>k) (λ_ m o=>(I0 o).o ((i.a m).v (I4 g (h.e (j.v (i.b m)))))) (λm o p=>l m p o) k) (λ_=>d) (λ_=>d) (λe f g h _=>have i:=e.l.a e.r;have j:=e.l.b e.r;have k:g.k5:=(λk=>
  k.d.r.l.l.F i);have l:g.k1:=λl=>((((J0 b).k l).e ((i.s.z i.s).u (j.t (f.m ((b.o.e l).r.e (i.s.z i.s)))))).u (I0 h)).f;g.u (λ_=>k) (λm=>((((J0 b).h m).i (j.t (f.m (b.o.e m).l))).u (I0 h)).f) k l (λ_=>k) l (λm _ _ _ o=>o.l.d (i.v m)) k) λe _=>d e
def L6(I0:S0 n):S6 (succ n):=λ_ _=>λa=>have b:a.k9:=λb c=>(b.a c).d.r.f;have c:a.k7 n:=λc d=>((I0 d).h c).r.f;a.d b (λd=>d.d.l.l.f) c b (λd e=>(d.b e).l.d.l.f) (λd e _ f=>have g:=(d.b e).r;have h:=(d.b e).l.v g;have i:f.k1:=λi=>(g.b i).d.l.o h;have j:f.k5:=(λj=>
  j.d.r.l.l.o h);f.u i (λk=>(g.a k).d.l.f) j i i i (λk _ _ l=>(((I0 l).h g).h k).r.f) j) (λd _ _=>c d) λd e _ _ f=>(f.u (I0 e)).d d
def L7(I0:S0 n)(I7:S7 n):S7 (succ n):=λ_ _ _ _ _=>λ_ a=>Zt λb=>have c:a.k3:=λc=>(c.l.a c.r).d.r.f;have d:a.k6 n:=λd e=>((I0 e).k (d.l.v d.r)).l.f;a.d (λ_=>c) (λe=>(b.h e).l.l.f) c (λe f g h=>have i:=f.l.a f.r;have j:=f.l.b f.r;have k:g.k5:=(λk=>
  k.d.r.l.l.F i);have l:g.k1:=λl=>have m:=(b.k e).l.k l;(m.l.n.P 0 m).d ((i.s.z ((i.s.z i.s).u (j.t (h.m ((a.o.e l).r.e (i.s.z i.s)))))).u f.l);g.u (λ_=>k) (λm=>have o:=(b.k e).l.h m;(o.l.n.P 0 o).d ((Er.z (j.t (h.m (a.o.e m).l)).s).u f.l)) k l (λ_=>k) l (λm _ _ _ o=>
  o.l.d (i.v m)) k) (λ_=>d) (λ_=>d) (λe f g h _=>have i:=e.l.a e.r;have j:=e.l.b e.r;have k:g.k5:=λk=>k.d.r.l.l.F i;have l:g.k1:=λl=>((I7 g h).k l).d ((i.s.z i.s).u (j.t (f.m ((a.o.e l).r.e (i.s.z i.s)))));g.u (λ_=>k) (λm=>((I7 g h).h m).F (j.t (f.m (a.o.e m).l))) k l (λ_=>k) l (λm _ _ _ o=>
  o.l.d (i.v m)) k) λe _=>d e
def L8(I0:S0 n)(I2:U n)(I5:S5 n)(I7:S7 n)(I8:S8 n):S8 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>have d:b.k3:=λd=>(d.l.a d.r).d.r.f;have e:b.k6 n:=λe f=>((I0 f).k (e.l.v e.r)).l.f;b.d (λ_=>d) (λf _=>have g:a.k3:=λg=>have h:=f.v g;have i:=h.r.l.l;((i.v h.r.l.r).d.i h.l.l).l.d i;have h:a.k12 n:=(λh i=>
  have j:=(f.a h).l;(((f.b h).r.t (i.m ((a.b.e f).l.e (j.z j)))).l.d.i j).l.f);have i:a.k6 n:=λi j=>((I0 j).i (f.a i)).l.l.d (f.b i).r.l;a.d (λ_=>g) (λ_ j=>c j.s) g (λ_ k _=>h k) (λ_=>i) (λ_=>i) h λj _=>i j) d (λf g h i=>have j:=g.l.a g.r;have k:=g.l.b g.r;open T in have l:h.k5:=(λl=>
  l.d.r.l.l.F j);h.u (λ_=>l) (λm _=>have o:=k.t (i.m (b.o.e m).l);have p:a.k3:=λp=>((m.b (f.b p).l).u (o.a (f.a p))).s.d.l.f;have q:a.k12 n:=λq r=>have s:=(o.a (f.a q)).s;(((o.v (k.t (i.q I2 ((r.i s).j s)))).u (f.b q).r).t m).l.d.l.f;have r:a.k8 n:=(λr s=>
  have t:=m.b (f.b r).l;have u:=f.a r;have v:=u.v o;O<|have w:s.k1:=λw=>(t.t w).r.d.l.o v;have x:s.k2 n:=(λx=>O<|have y:x.k13:=λy=>have z:=o.b (u.t y.r);((o.v (u.t ((I8 x ((h.i (m.t (v.s.z v.s))).j z)).u t).l)).t z).l.s.d.o z;have z:x.k12 n:=(λz A=>
  have B:=(o.a (u.t z.l)).s;((o.v (k.t (i.q I2 ((A.i B).j B)))).u (o.b (u.t z.r))).s.d.l.f);x.u (λ_=>y) (λ_ A=>(t.t A).l.d.o v) y (λ_ B _=>z B) (λ_=>y) (λ_=>y) z y);s.u w (λy z=>(z.s.d.h v).o (t.t y).l) (λ_=>x) w w w (λ_ _ _=>x) λ_=>x);a.d (λ_=>p) (λ_ s=>
  c s.s) p (λ_ t _=>q t) (λ_=>r) (λ_ s _ t=>have u:=m.a (f.b s).r;have v:=(f.b s).l;have w:t.k5:=λw=>((u.t w).r.d.l.l.h (v.v m)).l.f;have x:t.k10 n:=(λx y=>have z:=(u.t x).l;have A:=z.a (u.t x).r;O<|have B:y.k1:=λB=>((z.v (m.b (v.t B)).l).u A).s.d.l.f;have C:y.k5:=(λC=>
  C.d.r.l.l.F A);y.u B (λD=>(m.a (v.t D)).l.s.d.o z) C B B B (λD _ _ _ E=>E.l.d (A.v D)) C);t.u (λ_=>w) (λ_ y=>((m.v (v.t y)).u u).l.s.d.l.f) w (λ_=>x) (λ_=>w) (λ_ y z=>((I0 z).k ((u.t y).l.v (u.t y).r)).l.f) (λy _=>x y) w) q λs _=>r s) l (λm o=>
  have p:=k.t (i.m ((b.o.e m).r.e (j.s.z j.s)));O<|have q:a.k13:=λq=>have r:=m.v (f.b q).r;((r.r.u r.l).s.d.l.h (j.v o)).r.f;have r:a.k12 n:=λr s=>have t:=(p.a (f.a r)).s;((((p.v (k.t (i.q I2 ((s.i t).j t)))).u (f.b r).r).t m).l.s.d.h o).r.f;a.d (λ_=>q) (λ_ s=>
  c s.s) q (λ_ t _=>r t) (λ_=>q) (λ_=>q) r q) (λ_=>l) (λm o p q=>have r:=k.t (i.m ((b.o.e m).r.e (j.s.z j.s)));have s:a.k13:=λs=>have t:=m.v (f.b s).r;((I7 q (p.j (t.r.u t.l).s)).k (j.v o)).r.l.f;have t:a.k12 n:=λt u=>have v:=(r.a (f.a t)).s;(o.a (((r.v (k.t (i.q I2 ((u.i v).j v)))).u (f.b t).r).t m).r).d.o (j.v o);a.d (λ_=>s) (λ_ u=>
  c u.s) s (λ_ v _=>t v) (λ_=>s) (λ_=>s) t s) (λm _ _ _ o=>o.l.d (j.v m)) l) (λ_=>e) (λ_=>e) (λf g h i _=>have j:=f.l.a f.r;have k:=f.l.b f.r;have l:=j.s;have m:h.k5:=λm=>m.d.r.l.l.F j;have o:h.k1:=λo=>((I7 h i).k o).d ((l.z l).u (k.t (g.m ((b.o.e o).r.e (l.z l)))));h.u (λ_=>m) (λp=>
  ((I7 h i).h p).F (k.t (g.m (b.o.e p).l))) m o (λ_=>m) o (λ_ _ _ p _=>have q:=k.t (g.m (p.b.e (l.z l)));have r:=I8 p (i.i (q.u (l.z l)));I5 p ((i.i (q.t ((l.z l).v r))).j (r.s.z r.s))) m) λf _=>e f
def L9(I0:S0 n)(I3:S3 n)(I4:S4 n)(J8:S8 (succ n)):S9 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>open T in have d:a.k5:=λd=>d.d.r.l.l.f;a.d (λ_=>d) (λe _=>have f:b.k5:=λf=>have g:=(e.b f).l;((J8 b (a.j (g.t (Er.z (g.a (e.b f).r).s)))).s.d.h e).l.o g;have g:b.k12 n:=(λg h=>
  have i:=(e.a g).l;((e.b g).r.t (h.m ((a.a.e e).l.e (i.z i)))).d.l.F i);b.d (λ_=>f) (λh _=>c (h.l.u h.r)) f (λ_ i _=>g i) (λ_=>f) (λ_ h i=>((I0 i).i (e.a h)).l.o (e.b h).r) g f) d (λe f g h=>have i:b.k5:=λi=>have j:=f.v (e.b i).l;(((e.v (J8 b (a.j (f.t (Er.z ((f.a (e.b i).r).u j.r).s))))).u j.l).r.s.d.l.h f).r.f;have j:b.k4 n:=(λj k l=>
  (I3 k (l.e ((e.b j).r.v f))).d.r.o (e.a j));b.d (λ_=>i) (λk _=>c (k.l.u k.r)) i (λ_=>j) (λ_=>i) (λ_ k l _=>have m:=f.v (e.b k).r;have o:=(m.r.u m.l).r;have p:=(m.r.u m.l).l;have q:g.k9:=λq r=>(r.d.l.r.i (f.a q)).l.f;have r:g.k5:=(λr=>
  r.d.r.l.l.d p);g.u q (λs=>(o.v (h.m (l.a.e (m.l.v (f.a s))))).d.l.F (f.a s).r) r q (λ_=>r) (λs t=>have u:=o.v (f.b s).r;(t.a (p.v (u.v (o.v (h.m (l.a.e (m.l.v (Er.z (u.t p))))))))).d.o t) (λs _ _ t=>(((I0 t).h f).l.h s).r.f) r) (λk l m=>j k m l) i) (λ_=>d) (λe f g _=>
  have h:b.k13:=λh=>have i:=f.v (e.b h).r;((I0 g).i (i.r.u i.l)).r.l.f;have i:b.k4 n:=λi j k=>have l:=k.e ((e.b i).r.v f);((I0 g).k ((I3 j l).v (I4 j l))).l.f;b.d (λ_=>h) (λj _=>c (j.l.u j.r)) h (λ_=>i) (λ_=>h) (λ_=>h) (λj k l=>i j l k) h) (λe _ _ _ f=>
  f.l.d e) d
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n∧S4 n∧S5 n∧S6 n∧S7 n∧S8 n∧S9 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1;have J1:=@L1 n J0;have J2:=@L2 n I.1 J0 I.2.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.2.2.2.1;have J3:=@L3 n I.1;have J4:=@L4 n J0 J3;have J5:=@L5 n I.1 J0 I.2.2.1 I.2.2.2.1 I.2.2.2.2.1;have J6:=@L6 n I.1;have J7:=@L7 n I.1 I.2.2.2.2.2.2.2.1;have J8:=@L8 n I.1 I.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.1;have J9:=@L9 n I.1 I.2.2.2.1 I.2.2.2.2.1 J8;⟨J0,J1,J2,J3,J4,J5,J6,J7,J8,J9⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True a a o→A n True b o x→A n True y b z→A n True a y u→A n True y y v→A n True u v s→A n True z s t→A n True x t d→E a d:=have I0:=(all n).1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2.1;have I5:=(all n).2.2.2.2.2.1;have I6:=(all n).2.2.2.2.2.2.1;have I7:=(all n).2.2.2.2.2.2.2.1;have I8:=(all n).2.2.2.2.2.2.2.2.1;have I9:=(all n).2.2.2.2.2.2.2.2.2;λa b c d e f g h=>
  Eb λi=>a.y (λj=>e.y (λk=>open T in b.y (λl=>have m:=l.t (Er.z j);c.y (λo=>d.y (λp=>f.y (λq=>open T in g.y (λr=>i (((h.i m).j (r.t (o.z (q.t (p.z k))))).v I2 R0).s) λr=>have s:r.k4 n:=(λs t u=>have v:=p.a (q.a s);have w:=k.v (q.b s);have x:=(j.v (a.q I2 ((u.i v.s).j v.s))).u w.r;have y:=x.t w.l;O<|have z:t.k5:=(λz=>
  ((v.t z).d.r.l.l.i y).l.f);have A:t.k10 n:=(λA B=>have C:=v.t A;O<|have D:B.k1:=λD=>have E:=C.v (x.t (w.l.t D)).r;((E.r.u E.l).l.s.d.i E.l).l.f;have E:B.k7 n:=λE F=>((((I0 F).i y).l.h C).l.h E).r.f;B.u D (λF=>(C.a (x.t (w.l.t F)).l).s.d.l.f) E D D D (λF _ _=>E F) λF G J=>
  ((((I0 G).i y).l.h C).l.h F).F (I8 J G));t.u (λ_=>z) (λ_ B=>((x.t (w.l.t B)).u v).s.d.l.f) z (λ_=>A) (λ_=>z) (λ_ B _ C=>have D:=v.t B;have E:C.k1:=λE=>have F:=D.v (x.t (w.l.t E)).r;(F.r.u F.l).s.d.l.F F.l;have F:C.k7 n:=λF G=>((((I0 G).i y).l.k D).r.l.h F).r.f;C.u E (λG=>
  have J:=D.v (x.t (w.l.t G)).l;(J.r.u J.l).s.d.r.l.F J.l) F E E E (λG _ _=>F G) λG J K=>((((I0 J).i y).l.k D).r.l.h G).F (I8 K J)) (λB _=>A B) z);have t:r.k8 n:=λt u=>((I0 u).k ((q.a t).v p)).s (k.a (q.b t));r.u (λu v=>have w:=k.v (q.b v);have x:=(w.l.a w.r).u (p.a (q.a v));i (((h.i (l.t ((o.b u).z ((x.z x).u j).s))).v I2 R1).t x).s) (λu=>
  ((o.a u).d.l.h q).s p) (λu v=>have w:=p.v (q.a u);have x:=k.v (q.b u);have y:=x.l.a x.r;v.k (b.o.e (l.t ((w.r.v ((k.v (e.q I2 ((v.i w.r.s).j ((Er.z y).u x.l)))).t o).r).s.z (((y.u w.l).z (y.u w.l)).u j).s)))) (λ_=>s) (λ_=>t) (λu v w x=>
  have y:=k.v (q.b v);(I8 x (w.j ((o.a u).v y.r))).d.o (y.l.v y.r)) (λu v w=>s u w v) λu _=>t u) λq=>have r:q.k3:=λr=>((k.a r).a (k.b r)).d.r.f;have s:q.k14 n:=λs t u=>((I0 u).h ((k.a t).v (p.b s))).o ((p.b s).b (k.b t));q.u (λ_=>r) (λt=>
  (p.b t).d.l.o k) r (λt u v=>have w:=p.v t;have x:=w.r.v (k.a u);have y:=x.r.u w.l;((((j.v (a.q I2 ((v.i y).j (x.l.v y)))).u (w.r.a (k.b u))).t x.r).u w.l).s.d.l.f) s s (λt _ _ u=>((I0 u).k p).s (k.a t)) λt u v=>((I0 u).k p).d ((k.a t).u (I8 v u))) λp=>
  f.y (λq=>g.y (λr=>i (((h.i m).j (r.t (o.z q))).v I2 (R3 p e)).s) λr=>open T in r.u (λs t=>have u:=k.v (q.b t);have v:=u.l;have w:=v.a u.r;have x:=q.a t;have y:=o.a s;have z:p.k5:=λz=>((w.t (v.b z)).d.l.l.h x).F w;have A:p.k10 n:=(λA B=>
  have C:=v.a A;have D:=C.a (w.t (v.b A));O<|have E:B.k1:=λE=>((C.v (v.a (y.t (x.b E)))).u D).s.d.l.f;have F:B.k5:=λF=>F.d.r.l.l.F D;B.u E (λG=>((C.v (v.a (y.t (x.b G)))).u (C.b (w.t (x.a G)))).s.d.r.f) F E E E (λG _ _ J=>((((I0 J).h x).h (w.v C)).h G).r.f) F);p.u (λ_=>z) (λ_ B=>
  ((v.v (y.t ((x.v B).t v).r)).u w).s.d.l.f) z (λ_=>A) (λ_=>z) (λ_ B _ C=>have D:=v.b B;have E:C.k1:=λE=>(v.a (y.t (x.b E))).s.d.o (w.t D);have F:C.k7 n:=λF G=>((((I0 G).h x).k D).l.h F).r.f;C.u E (λG=>have J:=(w.t D).v (w.t (x.a G));(J.r.u J.l).s.d.l.F J.l) F E E E (λG _ _=>F G) λG J K=>
  ((((I0 J).h x).k D).l.h G).F (I8 K J)) (λB _=>A B) z) (λs=>((o.a s).d.l.k q).o k) (λs t _=>have u:=k.v (q.b s);have v:=u.l;have w:=v.a u.r;have x:=q.a s;have y:=((I0 t).h o).h v;have z:p.k5:=λz=>((w.t (v.b z)).d.l.l.h x).F w;have A:p.k4 n:=(λA B C=>
  have D:=v.a A;have E:=D.v (w.t (v.b A));O<|have F:B.k5:=λF=>F.d.r.l.l.F E.l;have G:B.k1:=λG=>have J:=(x.b G).t (E.l.s.z E.l.s);(y.k D).d ((E.r.t (C.m (t.a.e J))).u J);B.u (λ_=>F) (λJ=>have K:=w.t (x.a J);(E.r.t (C.m (g.o.e K))).d.l.F (D.b K)) F G (λ_=>F) G (λJ _ _ K=>
  (((y.h D).h J).r.u (I0 K)).s x) F);p.u (λ_=>z) (λ_ B=>y.d (w.u ((x.v B).t v).r)) z (λ_=>A) (λ_=>z) (λ_ B C=>((I0 C).k ((v.a B).v (w.t (v.b B)))).l.f) (λB C D=>A B D C) z) (λs t u v=>have w:=q.a t;have x:=o.a s;have y:=k.b (q.b t);have z:p.k5:=(λz=>
  (z.d.r.l.l.k w).F x);have A:p.k10 n:=(λA B=>have C:=v.e (y.v A);have D:=I3 u C;have E:=D.a (I4 u C);O<|have F:B.k1:=λF=>((A.a (x.t (w.b F))).u E).s.d.l.f;have G:B.k5:=λG=>G.d.r.l.l.F E;B.u F (λJ=>((A.a (x.t (w.b J))).u (D.b (w.a J))).s.d.r.f) G F F F (λJ _ _ K=>
  ((((I0 K).h w).h D).h J).r.f) G);p.u (λ_=>z) (λ_ B=>(B.s.d.k w).F x) z (λ_=>A) (λ_=>z) (λ_ B _ C=>have D:=v.e (y.v B);have E:=I4 u D;have F:C.k1:=λF=>(B.a (x.t (w.b F))).s.d.o ((I3 u D).v E);have G:C.k7 n:=λG J=>((((I0 J).h w).k E).l.h G).r.f;C.u F (λJ=>
  have K:=E.v (w.a J);(K.r.u K.l).s.d.l.F K.l) G F F F (λJ _ _=>G J) λJ K L=>((((I0 K).h w).k E).l.h J).F (I8 L K)) (λB _=>A B) z) (λs t u=>have v:=k.v (q.b t);have w:=v.l;have x:=o.a s;have y:=w.a v.r;have z:=q.a t;have A:u.k3:=λA=>have B:=w.v (x.t A);(B.l.a (y.t B.r)).d.r.f;u.u (λ_=>A) (λB=>
  (y.t B).d.l.l.o (x.v w)) A (λB C _ D=>have E:=y.t B;have F:=w.v (x.t C);have G:=E.v F.l;have J:=G.r.t G.l;((z.t ((E.b (y.t F.r)).t (D.m (g.o.e (E.t (G.l.z J))))).l).d.i J).l.F z) (λB C D=>have E:=w.v (x.t C);((I0 D).h (E.l.v (y.t B))).s ((y.t B).a (y.t E.r))) (λB C _ D=>
  D.k ((g.o.e (y.t B)).r.e (Er.z ((y.t B).b (y.t (w.b (x.t C)))).l))) (λB _ _ C _=>have D:=w.a (x.t B);have E:C.k1:=λE=>E.d.r.l.s (y.v D);have F:C.k7 n:=λF G=>(((I0 u).k F.l).t (I7 u G)).f;C.u E (λG J=>((G.v (D.b (y.t J))).u z).s.d.l.l.l.F z) F E E E (λG _ _=>F G) λG=>
  ((I0 u).h G.r).l.f) λB C D=>have E:=w.a (x.t B);have F:=E.u (I8 D C);O<|I5 D ((u.i (y.v E)).j (x.v (w.t (F.z (y.v F)))))) (λs t u v=>have w:=k.v (q.b t);(I8 v (u.j ((o.a s).v w.r))).d.o (w.l.v w.r)) (λs t u v _=>have w:=k.v (q.b s);have x:=q.a s;have y:p.k5:=(λy=>
  (I4 u (t.e (w.r.v y))).d.l.l.o x);have z:p.k4 n:=(λz A B=>have C:=t.e (w.r.v z);have D:=(I3 u C).v (I4 u C);have E:=((I0 v).h o).h z;O<|have F:A.k5:=λF=>F.d.r.l.l.F D.l;have G:A.k1:=λG=>have J:=(x.b G).t (D.l.s.z D.l.s);E.r.d ((D.r.t (B.m (v.a.e J))).u J);A.u (λ_=>F) (λJ=>
  (D.r.t (B.m (t.a.e (x.a J)))).d.l.F ((I3 u C).b (x.a J))) F G (λ_=>F) G (λJ _ _ K=>((E.l.h J).r.u (I0 K)).s x) F);p.u (λ_=>y) (λ_ A=>(I8 u (v.i (I4 u (t.e (w.r.v (A.v x)))).s)).d.o (w.l.v (A.v x))) y (λ_=>z) (λ_=>y) (λ_ A _ B=>have C:=(((I0 v).h o).k A).r.l;have D:B.k1:=(λD=>
  O<|have E:v.k1:=λE=>((((x.b D).b E).d.l.h o).k A).l.f;have F:v.k7 n:=λF G=>(((I0 r).k F.l).t (I7 r G)).f;v.u E (λG J=>(((o.a J).s.d.k A).l.h ((x.b D).a G)).l.f) F E E E (λG _ _=>F G) λG=>((I0 r).h G.r).l.f);have E:B.k7 n:=λE F=>((C.h E).r.u (I0 F)).s x;B.u D (λF=>
  have G:=(I4 u (t.e (w.r.v A))).v (x.a F);(G.r.u G.l).s.d.l.F G.l) E D D D (λF _ _=>E F) λF G J=>(((C.h F).i (I8 J G)).u (I0 G)).s x) (λA B C=>z A C B) y) λs t u=>((((I0 t).h o).k (k.a (q.b s))).u (I0 u)).F (I8 u t)) λq=>I5 p (q.j k)) λo=>
  open T in d.y (λp=>f.y (λq=>g.y (λr=>i (((h.i m).j (r.t (Er.z (q.t (p.z k))))).v I2 (R4 o)).s) λr=>have s:r.k9:=λs t=>((I0 o).h s).F (p.b (q.a t));have t:r.k8 n:=λt u=>((I0 u).k ((q.a t).v p)).s (k.a (q.b t));r.u s (λu=>(((I0 o).h u).l.h q).s p) (λu v=>
  have w:=p.b (q.a u);have x:=k.v (q.b u);have y:=(Er.z (x.l.a x.r)).u x.l;v.k (c.o.e ((e.q I2 ((v.i w.s).j y)).v (k.t (w.z y.s))))) s (λ_=>t) (λu v _ w=>(((I0 o).k u).l.u (I0 w)).F (k.a (q.b v))) (λu _ v w=>(((I0 v).e ((k.a (q.b u)).v (p.b (q.a u)))).t (I7 v w)).f) λu _=>t u) λq=>
  have r:q.k3:=λr=>((k.a r).a (k.b r)).d.r.f;have s:q.k14 n:=λs t u=>((I0 u).h ((k.a t).v (p.b s))).o ((p.b s).b (k.b t));q.u (λ_=>r) (λt=>(p.b t).d.l.o k) r (λt u v=>have w:=p.v t;have x:=w.r.v (k.a u);have y:=x.r.u w.l;((((j.v (a.q I2 ((v.i y).j (x.l.v y)))).u (w.r.a (k.b u))).t x.r).u w.l).s.d.l.f) s s (λt _ _ u=>
  ((I0 u).k p).s (k.a t)) λt u v=>((I0 u).k p).d ((k.a t).u (I8 v u))) λp=>f.y (λq=>g.y (λr=>i (((h.i m).j (r.t (Er.z (q.t (Er.z k))))).v I2 (R5 o p)).s) λr=>open T in have s:r.k15:=λs t=>have u:=k.v (q.b t);((I0 o).k s).d ((Er.z (u.l.a u.r)).u u.l);have t:r.k16 n:=(λt u v=>
  (((I0 o).k t).l.u (I0 v)).F (k.a (q.b u)));r.u s (λu=>(((I0 o).h u).l.k q).o k) (λu v _=>have w:=k.v (q.b u);have x:=w.l;have y:=x.a w.r;have z:=q.a u;have A:p.k5:=λA=>((y.t (x.b A)).d.l.l.h z).F y;have B:p.k4 n:=(λB C D=>have E:=x.a B;have F:=E.v (y.t (x.b B));O<|have G:C.k5:=(λG=>
  G.d.r.l.l.F F.l);have J:C.k1:=λJ=>have K:=(z.b J).t (F.l.s.z F.l.s);((((I0 r).k E).e ((F.r.t (D.m (v.a.e K))).u K)).u (I0 v)).f;C.u (λ_=>G) (λK=>have L:=y.t (z.a K);(F.r.t (D.m (g.o.e L))).d.l.F (E.b L)) G J (λ_=>G) J (λK _ _ L=>((((((I0 r).h E).h K).r.u (I0 L)).k z).u (I0 v)).f) G);p.u (λ_=>A) (λ_ C=>
  have D:=((z.v C).t x).r;have E:v.k3:=λE=>(E.l.a E.r).d.r.f;have F:v.k1:=λF=>((I0 r).k (y.t (D.v F))).l.f;v.u (λ_=>E) (λG=>(y.t (D.v G)).d.l.l.l.f) E F F F (λG _ _ J=>(((I0 r).k G.l).t (I7 r J)).f) λG J K=>have L:=G.l.u (I8 K J);O<|I5 K ((v.i (D.t (y.v G.l))).j (L.z L))) A (λ_=>B) (λ_=>A) (λ_ C D=>
  ((I0 D).k ((x.a C).v (y.t (x.b C)))).l.f) (λC D E=>B C E D) A) t s (λu v _=>t u v) (λu v w x _=>have y:=k.v (q.b u);have z:=q.a u;have A:p.k5:=λA=>(I4 w (v.e (y.r.v A))).d.l.l.o z;have B:p.k4 n:=(λB C D=>have E:=v.e (y.r.v B);have F:=I3 w E;have G:=F.v (I4 w E);O<|have J:C.k5:=(λJ=>
  J.d.r.l.l.F G.l);have K:C.k1:=λK=>have L:=(z.b K).t (G.l.s.z G.l.s);((((I0 w).h (y.l.v B)).r.e ((G.r.t (D.m (x.a.e L))).u L)).t (I7 w x)).f;C.u (λ_=>J) (λL=>(G.r.t (D.m (v.a.e (z.a L)))).d.l.F (F.b (z.a L))) J K (λ_=>J) K (λL _ _ M=>
  ((((I0 M).h z).h F).h L).r.f) J);p.u (λ_=>A) (λ_ C=>(I8 w (x.i (I4 w (v.e (y.r.v (C.v z)))).s)).d.o (y.l.v (C.v z))) A (λ_=>B) (λ_=>A) (λ_ C D=>have E:=v.e (y.r.v C);((I0 D).k ((I3 w E).v (I4 w E))).l.f) (λC D E=>B C E D) A) λu v w=>
  have x:=k.v (q.b u);have y:=x.l.a x.r;((I7 w (v.j (y.z y))).u (I0 w)).F (I8 w v)) λq=>I5 p (q.j k)) λl=>have m:=l.j j;c.y (λo=>d.y (λp=>open T in f.y (λq=>g.y (λr=>i ((h.j (r.t (o.z (q.t (p.z k))))).v I2 (R2 (l.j j) (Zt λs=>(s.r.l.l.P 0 s.r.l.l).f))).s) λr=>
  have s:r.k7 n:=λs t=>((I0 t).h o).d (p.b (q.a s));have t:r.k8 n:=λt u=>((I0 u).k ((q.a t).v p)).s (k.a (q.b t));r.u (λu v=>have w:=k.v (q.b v);have x:=w.l.a w.r;have y:=w.l.t ((Er.z x.s).u (o.b u));have z:=x.u (p.a (q.a v));have A:=(o.b u).t ((z.z z).u j);l.k (b.o.e ((l.q I2 ((c.i y).j A)).t (o.t (y.z A))))) (λu=>
  ((o.a u).d.l.h q).s p) s (λu v w x=>have y:=o.b u;have z:=(p.a (q.a v)).s;have A:=k.v (q.b v);have B:=((j.v (a.q I2 ((x.i z).j z))).u A.r).t A.l;have C:l.k3:=λC=>((j.a C).a (j.b C)).d.r.f;have D:l.k6 n:=λD E=>((I0 E).k ((j.a D).v (j.b D))).l.f;l.u (λ_=>C) (λE=>
  ((((w.i ((y.a E).t (j.z j))).j z).v I2 R1).s.d.i B).l.f) C (λE F G J=>have K:=(j.a F).v (j.b F);have L:=K.r.v ((y.a E).v (y.b E));have M:=I3 G (J.e L);(M.v (K.l.t (G.q I2 (J.i M)))).d.o L) (λ_=>D) (λ_=>D) (λE _ _ F=>((((I0 w).i B).l.k (j.a E)).u (I0 F)).o y) λE _=>D E) (λ_=>t) (λu v w x=>
  have y:=k.v (q.b v);(I8 x (w.j ((o.a u).v y.r))).d.o (y.l.v y.r)) (λu _ _=>s u) λu _=>t u) λq=>have r:q.k3:=λr=>((k.a r).a (k.b r)).d.r.f;have s:q.k14 n:=λs t u=>((I0 u).h ((k.a t).v (p.b s))).o ((p.b s).b (k.b t));q.u (λ_=>r) (λt=>
  (p.b t).d.l.o k) r (λt u v=>have w:=p.v t;have x:=w.r.v (k.a u);have y:=x.r.u w.l;((((j.v (a.q I2 ((v.i y).j (x.l.v y)))).u (w.r.a (k.b u))).t x.r).u w.l).s.d.l.f) s s (λt _ _ u=>((I0 u).k p).s (k.a t)) λt u v=>((I0 u).k p).d ((k.a t).u (I8 v u))) λp=>
  have q:=I7 p m;f.y (λr=>g.y (λs=>i ((h.j (s.t (o.z r))).v I2 (R6 e p m (Zt λt=>((q.P 0 q).u t).l.r.f))).s) λs=>open T in have t:s.k7 n:=λt u=>(((((I0 p).k (r.a t)).u (I0 u)).k o).t q).f;s.u (λu v=>have w:=k.v (r.b v);have x:=w.l.a w.r;(x.t ((w.l.v (I8 p ((l.i (w.l.t ((Er.z x.s).u (o.b u))).s).j j))).t (r.a v)).r).d.o ((o.a u).v w.l)) (λu=>
  ((o.a u).d.l.k r).o k) t (λu v w x=>have y:=r.a v;have z:=k.v (r.b v);have A:l.k3:=λA=>((j.a A).a (j.b A)).d.r.f;have B:l.k6 n:=λB C=>((I0 C).k ((j.a B).v (j.b B))).l.f;l.u (λ_=>A) (λC _=>have D:=(o.b u).a C;have E:w.k11:=λE F=>have G:=j.a (D.b E);have J:=((j.v (a.q I2 (p.j (z.l.u G)))).t y).l;have K:=z.l.t (G.v J);((((y.v (p.q I2 ((x.i J.s).j K.s))).u z.r).t K).t F).l.s.d.o F;have F:w.k7 n:=(λF G=>
  (((((I0 p).h y).h F).r.u (I0 G)).h D).o j);w.u E (λG J=>have K:=j.a (D.a G);((((y.v (p.q I2 ((x.i K.s).j (z.l.t J).s))).u z.r).t (z.l.t J)).u K).s.d.l.F K) F E E E (λG _ _=>F G) λG J K=>((((((I0 p).h y).h G).i (I8 K J)).u (I0 J)).h D).o j) A (λC D E F=>
  have G:=(j.a D).v (j.b D);have J:=(o.b u).v C;have K:=G.r.v (J.l.v J.r);have L:=I3 E (F.e K);(L.v (G.l.t (E.q I2 (F.i L)))).d.o K) (λ_=>B) (λ_=>B) (λC _ _ D=>((q.k (j.a C)).u (I0 D)).f) λC _=>B C) (λu v w=>have x:=k.v (r.b v);(I0 w).s ((r.a v).v ((I8 p ((l.i (x.l.t ((Er.z (x.l.a x.r).s).u (o.b u))).s).j j)).v x.l))) (λu v w x=>
  have y:=k.v (r.b v);(I8 x (w.j ((o.a u).v y.r))).d.o (y.l.v y.r)) (λu _ _=>t u) λu v w=>((((I0 v).h o).k (k.a (r.b u))).u (I0 w)).F (I8 w v)) λr=>I5 p (r.j k)) λo=>have p:=I8 o m;d.y (λq=>open T in f.y (λr=>g.y (λs=>i ((h.j (s.t (Er.z (r.t (q.z k))))).v I2 (R7 m o (Zt λt=>
  (t.r.l.l.P 0 t.r.l.l).f) (Z.l.i p))).s) λs=>have t:s.k16 n:=λt u v=>(((I0 o).k t).l.u (I0 v)).F (k.a (r.b u));have u:s.k8 n:=λu v=>((I0 v).k ((r.a u).v q)).s (k.a (r.b u));s.u (λv w=>have x:=k.v (r.b w);have y:=x.l.a x.r;have z:=q.v (r.a w);have A:=y.u z.l;have B:=(A.z z.l.s).u j;I5 l ((o.i (x.l.t (B.t (I8 l ((o.i (x.l.t B)).j ((p.t v).t (Er.z (((Er.z y).u x.l).t z.r)))))))).j ((p.t v).t ((z.r.v (x.l.t B)).z ((A.z A).u j))))) (λv=>
  (((I0 o).h v).l.h r).s q) (λv w=>have x:=q.b (r.a v);have y:=k.v (r.b v);have z:=(Er.z (y.l.a y.r)).u y.l;w.k (b.a.e (((k.v (e.q I2 ((w.i x.s).j z))).u p).v (x.z z.s)))) t (λ_=>u) (λv w _=>t v w) (λv _ w x=>(((I0 w).e ((k.a (r.b v)).v (q.b (r.a v)))).t (I7 w x)).f) λv _=>u v) λr=>
  have s:r.k3:=λs=>((k.a s).a (k.b s)).d.r.f;have t:r.k14 n:=λt u v=>((I0 v).h ((k.a u).v (q.b t))).o ((q.b t).b (k.b u));r.u (λ_=>s) (λu=>(q.b u).d.l.o k) s (λu v w=>have x:=q.v u;have y:=x.r.v (k.a v);have z:=y.r.u x.l;((((j.v (a.q I2 ((w.i z).j (y.l.v z)))).u (x.r.a (k.b v))).t y.r).u x.l).s.d.l.f) t t (λu _ _ v=>
  ((I0 v).k q).s (k.a u)) λu v w=>((I0 v).k q).d ((k.a u).u (I8 w v))) λq=>have r:l.k3:=λr=>((j.a r).a (j.b r)).d.r.f;have s:l.k12 n:=λs t=>have u:=j.a s;have v:=I9 (o.e p.s) (q.i u);((u.b (j.b s)).t (t.m (a.a.e (u.t (Er.z v.s))))).d.l.d v;have t:l.k6 n:=(λt u=>
  ((I0 u).k ((j.a t).v (j.b t))).l.f);l.u (λ_=>r) (λu=>((((I0 o).h (p.v u)).l.h j).u (I0 q)).F (I8 q (o.j u))) r (λ_ v _=>s v) (λ_=>t) (λ_=>t) s λu _=>t u) λk=>I6 k) λj=>I6 j
theorem Y{a b o x y z u v}(n:Nat):A n True (g 3) (g 3) a→A n True (g 2) a b→A n True (g 1) b o→A n True (g 4) (g 4) x→A n True (g 0) x y→A n True (g 1) y z→A n True o z u→A n True u (g 2) v→E (g 0) v→C:=λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>have d:c.k17:=λd=>O<|d.x rfl;c.u (λ_=>d) (λ_ e=>(b.t e).x rfl) d (λ_=>d) (λ_=>d) (λ_=>d) d d
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λx0 x2 x1=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (op (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4))))) (gen 2) (Wa (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4)))) (Wa (gen 1) (op (gen 0) (op (gen 4) (gen 4))) (Wa (gen 0) (op (gen 4) (gen 4)) (Wa (gen 4) (gen 4) (Wa (gen 1) (op (gen 2) (op (gen 3) (gen 3))) (Wa (gen 2) (op (gen 3) (gen 3)) (Wa (gen 3) (gen 3) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 2) (gen 4) (gen 1) (gen 3)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
