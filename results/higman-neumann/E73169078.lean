/- There is a magma that satisfies

    x = (y ◇ y) ◇ (((x ◇ x) ◇ y) ◇ ((x ◇ z) ◇ (y ◇ z)))

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = (y ◇ y) ◇ (((x ◇ x) ◇ y) ◇ ((x ◇ z) ◇ (y ◇ z)))
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the height of t.
  ⟨x,x⟩ · ⟨⟨⟨y,y⟩,x⟩,⟨⟨y,z⟩,⟨x,z⟩⟩⟩ → y
  ⟨x,x⟩ · ⟨⟨⟨y,y⟩,x⟩,⟨⟨y,z⟩,w⟩⟩ → y  if x · z ⇒ w
  ⟨x,x⟩ · ⟨⟨⟨y,y⟩,x⟩,⟨z,⟨x,w⟩⟩⟩ → y  if y · w ⇒ z
  ⟨x,x⟩ · ⟨y,⟨⟨z,w⟩,⟨x,w⟩⟩⟩ → z  if ⟨z,z⟩ · x ⇒ y  when |⟨z,z⟩| < |⟨y,⟨⟨z,w⟩,⟨x,w⟩⟩⟩|
  ⟨⟨x,x⟩,⟨x,x⟩⟩ · ⟨⟨⟨⟨x,x⟩,⟨x,x⟩⟩,⟨x,x⟩⟩,⟨y,y⟩⟩ → ⟨x,x⟩
  ⟨x,x⟩ · ⟨⟨⟨y,y⟩,x⟩,z⟩ → y  if ⟨y,w⟩ · ⟨x,w⟩ ⇒ z  when |⟨x,w⟩| < |⟨⟨⟨y,y⟩,x⟩,z⟩|, |⟨y,w⟩| < |⟨⟨⟨y,y⟩,x⟩,z⟩|
  ⟨x,x⟩ · ⟨y,⟨z,⟨x,w⟩⟩⟩ → u  if ⟨u,u⟩ · x ⇒ y, u · w ⇒ z  when |⟨u,u⟩| < |⟨y,⟨z,⟨x,w⟩⟩⟩|
  ⟨x,x⟩ · ⟨y,⟨⟨z,w⟩,u⟩⟩ → z  if ⟨z,z⟩ · x ⇒ y, x · w ⇒ u  when |⟨z,z⟩| < |⟨y,⟨⟨z,w⟩,u⟩⟩|
x = y · ((((z · z) · x) · w) · (((u · u) · y) · w)) fails at x = g0, y = g1, z = g2, w = g3, u = g4. -/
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
abbrev C0(K:Rel)(a b o:T):=∀{x y},E a (p x x)→E b (p (p (p o o) x) (p (p o y) (p x y)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y z},E a (p x x)→E b (p (p (p o o) x) (p (p o y) z))→K C x y z→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z},E a (p x x)→E b (p (p (p o o) x) (p y (p x z)))→K C o z y→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},let B:=p y (p (p o z) (p x z));E a (p x x)→E b B→K C (p o o) x y→Lt (p o o) B→C
abbrev C4(K:Rel)(a b o:T):=∀{x y},E a (p (p x x) (p x x))→E b (p (p (p (p x x) (p x x)) (p x x)) (p y y))→E o (p x x)→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z},let B:=p (p (p o o) x) y;E a (p x x)→E b B→K C (p o z) (p x z) y→Lt (p x z) B→Lt (p o z) B→C
abbrev C6(K:Rel)(a b o:T):=∀{x y z u},E a (p x x)→E b (p y (p z (p x u)))→K C (p o o) x y→K C o u z→Lt (p o o) (p y (p z (p x u)))→C
abbrev C7(K:Rel)(a b o:T):=∀{x y z u},E a (p x x)→E b (p y (p (p o z) u))→K C (p o o) x y→K C x z u→Lt (p o o) (p y (p (p o z) u))→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C6 K a b o→C7 K a b o→C⟩
def D.P(h:D (succ H) I S)(i)(l:D (succ H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (succ H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D zero L L:=Z
def D.y(h:Le H L)(l:Lt I S):Q H I L S:=Nat.add_lt_add_of_le_of_lt (w1 h) (Nat.pow_lt_pow_right le.refl l)
def Q.t(h:Q H I L S):Q H I S L:=Nat.lt_of_lt_of_eq h (Nat.add_comm (w L) (w S))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (b.e d).l.l.l) (λc d e=>I (b.e d).l.l.l) (λc d e=>I e.a) (λc d e f=>I e.a.l) (λc d e=>I ((a.e c).l.e e.s)) (λc d e f g=>I e.a.l) (λc d e f g=>I f.a) (λc d e f g=>I e.a.l)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k15(_:A I L a b o):=∀{P:Prop}{x},E a (p x x)→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p (p (p o o) x) (p (p o y) z))→P
abbrev A.k18(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p (p o z) u))→P
abbrev A.k7(_:A I L a b o):=∀{P:Prop}{x y},E a (p x x)→E b (p (p (p o o) x) y)→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p z (p x u)))→P
abbrev A.k19(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p (p o z) u))→A n C (p o o) x y→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p (p (p y y) x) z)→P
abbrev A.k11(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p y (p z u)))→A n C (p o o) z x→P
abbrev A.k8(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p z u))→A n C (p o o) x y→P
abbrev A.k17(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p y (p (p o z) (p x z)))→P
abbrev A.k13(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p (p o z) u))→A n C x z u→P
abbrev A.k9(_:A I L a b o) n:=∀{P:Prop}{x y},E a (p x x)→A n C (p o o) x y→P
abbrev A.k21(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p o o) x) (p (p o y) z))→P
abbrev A.k16(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p o o) x) (p y (p x z)))→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p o o) x) y)→P
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o y) z))→P
abbrev A.k12(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o y) (p z y)))→P
abbrev A.k14(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p y (p z u)))→A n C o u y→P
abbrev A.k10(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p (p o y) z))→A n C u y z→P
abbrev A.k20(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p z (p x u)))→A n C o u z→P
abbrev A.k22(_:A I L a b o) n:=∀{P:Prop}{x y},A n C o x y→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p y z))→Lt (p o o) (p x (p y z))→P
def R0:F (p a a) (p (p (p b b) a) (p (p b o) (p a o))) b:=λ_ Y I _ _ _ _ _ _ _=>I Er Er
def R1:A n0 C a o x→F (p a a) (p (p (p b b) a) (p (p b o) x)) b:=λa _ Y _ I _ _ _ _ _ _=>I Er Er (Y (Z.l.r.w.q Z.r.l.r.w) a.2.1)
def R2:A n0 C b x o→F (p a a) (p (p (p b b) a) (p o (p a x))) b:=λa _ Y _ _ I _ _ _ _ _=>I Er Er (Y (Z.l.l.l.w.q Z.r.r.r.w) a.2.1)
def R3:let B:=p b (p (p o x) (p a x));A n0 C (p o o) a b→Lt (p o o) B→F (p a a) B o:=λa b _ Y _ _ _ I _ _ _ _=>I Er Er (Y (b.q Z.r.r.l.w) a.2.1) b
def R4:F (p (p a a) (p a a)) (p (p (p (p a a) (p a a)) (p a a)) (p b b)) (p a a):=λ_ Y _ _ _ _ I _ _ _=>I Er Er Er
def R5:let B:=p (p (p b b) a) o;A n0 C (p b x) (p a x) o→Lt (p a x) B→Lt (p b x) B→F (p a a) B b:=λa b c _ Y _ _ _ _ _ I _ _=>I Er Er (Y (c.q b) a.2.1) b c
def R6:A n0 C (p y y) a b→A n1 C y x o→Lt (p y y) (p b (p o (p a x)))→F (p a a) (p b (p o (p a x))) y:=λa b c _ Y _ _ _ _ _ _ I _=>I Er Er (Y (c.q Z.r.r.l.w) a.2.1) (Y (c.l.w.q Z.r.r.r.w) b.2.1) c
def R7:A n0 C (p o o) a b→A n1 C a x y→Lt (p o o) (p b (p (p o x) y))→F (p a a) (p b (p (p o x) y)) o:=λa b c _ Y _ _ _ _ _ _ _ I=>I Er Er (Y (c.v.y Z.l).t a.2.1) (Y (Z.l.v.y Z.r.l.r.w) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S3 n:=∀⦃a b o x y⦄,A n C a b o→A n C x b y→E a x
def S4 n:=∀⦃a b o x y⦄,A n C a b o→A n C x a y→Lt x y
def S5 n:=∀⦃a b o x y⦄,A n C a (p b o) x→A n C y o a→C
def L0(I0:S0 n):S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc d=>have e:=(b.k d).r.l;(e.P 0 e).F c;have d:a.k2:=λd e=>((b.h e).r.P 0 (b.h e).r).F d;a.d c d c c d d c λe f _ g=>(((((I0 g).P 0 (I0 g)).i e).u b).k f).l.r.f
def L1:S1 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k3:=λc=>(b.h c).l.l.f;have d:a.k4:=λd e=>(e.l.u b).d d;a.d (λ_=>c) (λ_=>c) (λ_=>c) (λ_ f _=>d f) (λ_ e f=>(b.h e).r.F f) (λ_=>c) (λ_ f _ _=>d f) λ_ f _ _=>d f
def L2(I1:S1 n)(I3:S3 n):U (succ n):=λ_ _ _ _=>
 have B0{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k5:=λa b c=>λd e=>O<|have f:b.k3:=λf=>O<|c (e.a f).l.l;have g:b.k6:=λg=>O<|c (e.b g).l.l;b.d (λ_=>f) (λ_=>f) (λ_=>f) (λ_=>g) (λ_ h i=>c ((e.a h).l.l.u i)) (λ_=>f) (λh i j=>
  ((I1 j).i (e.a i)).r.d (d.a h)) λ_=>g;
 have A0:Ag n C0:=λa b c=>B0 a b c;
 have A1:Ag n C1:=λa b c=>B0 a b c;
 have B2{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k7:=λa b c=>λd e=>O<|have f:b.k3:=λf=>O<|c (e.a f).l.l;have g:b.k8 n:=λg h i=>((I1 i).i (e.a h)).r.d (d.a g);b.d (λ_=>f) (λ_=>f) (λ_=>f) g (λ_ h i=>c ((e.a h).l.l.u i)) (λ_=>f) g g;
 have A2:Ag n C2:=λa b c=>B2 a b c;
 have A3:Ag n C3:=λa b c=>λd e f _=>have g:b.k6:=λg=>O<|c (e.b g).l.l;have h:b.k2:=λh i=>((I1 f).k (e.a i)).F (d.a h);b.d (λ_=>g) (λ_=>g) h (λ_=>g) h h (λ_ i _ j=>((I1 j).i (e.b i).l).r.d (e.b i).r.r) λ_=>g;
 have A4:Ag n C4:=λa b c=>λd e f=>have g:b.k3:=λg=>O<|c (f.t (e.a g).l.l);have h:b.k8 n:=λh i j=>((I1 j).i (e.a i)).r.d (d.a h);b.d (λ_=>g) (λ_=>g) (λ_=>g) h (λi _ j=>c (f.t ((d.a i).u j))) (λ_=>g) h h;
 have A5:Ag n C5:=λa b c=>B2 a b c;
 have A6:Ag n C6:=λa b c=>λd _ e=>O<|have f:b.k9 n:=λf g=>O<|c (I3 e (g.j (d.a f).s)).l;b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (λg _=>f g) (A4 b a (c ·.s)) (A5 b a (c ·.s)) (λg _=>f g) λg _=>f g;
 have A7:Ag n C7:=λa b c=>λ_ d=>O<|have e:b.k6:=λe=>O<|c (d.b e).l.l;b.d (λ_=>e) (λ_=>e) (A2 b a (c ·.s)) (λ_=>e) (A4 b a (c ·.s)) (A5 b a (c ·.s)) (A6 b a (c ·.s)) λ_=>e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c) (A6 a b c) (A7 a b c)
def L3(I0:S0 n)(I1:S1 n)(I3:S3 n):S3 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>open T in a.d (λd e=>have f:b.k2:=λf g=>O<|c (d.t (((e.a g).r.z (e.a g).r).u f));have g:b.k1:=λg h=>have i:=(e.b h).r.l;O<|c (d.t ((i.z i).u g));b.d f f f g f f g λ_ h _ i=>
  ((I1 i).i (e.b h).r).r.d (e.b h).l.r) (λd e f=>have g:b.k2:=λg h=>O<|c (d.t (((e.a h).r.z (e.a h).r).u g));b.d g g g (λ_ h=>((I1 f).k (e.b h).r).F (e.b h).l.r) g g (λ_ h _ i=>((((I1 f).k (e.b h).r).t (I1 i)).i (e.b h).l).r.f) λh i _ j _=>
  have k:=I3 f (j.j (e.b i).l.r.s);c (d.t ((k.z k).u h))) (λd e f=>have g:b.k2:=λg h=>O<|c (d.t (((e.a h).r.z (e.a h).r).u g));have h:b.k1:=λh i=>have j:=(e.b i).r.l;O<|c (d.t ((j.z j).u h));b.d g g g h g g h λ_ i _ j=>((((I1 f).k (e.b i).l).t (I1 j)).i (e.b i).r).r.f) (λd e f _=>
  have g:b.k1:=λg h=>have i:=(e.b h).r.l;O<|c (d.t ((i.z i).u g));have h:b.k10 n:=λh i=>((I1 i).i (e.b h).r).r.d (e.b h).l.r;b.d g (λ_=>h) g g (λ_ i=>(I0 f).l.F ((e.b i).r.u (e.b i).l).l) (λ_ i j=>(((((I1 j).i (e.b i)).r.l.t (I1 f)).k (e.a i)).n.n.n.P 0 (I0 j).r).f) g λ_ j _=>h j) (λd e _=>
  have f:b.k2:=λf g=>O<|c (d.t (((e.a g).r.z (e.a g).r).u f));b.d f f f (λ_ g h=>(I0 h).l.d ((e.b g).l.a (e.b g).r)) f f (λ_ g _ h=>(I1 h).s ((e.b g).l.v (e.b g).r)) λ_ g _ h=>(I1 h).s ((e.b g).r.v (e.b g).l)) (λd e f=>O<|have g:b.k2:=(λg h=>
  O<|c (d.t (((e.a h).r.z (e.a h).r).u g)));have h:b.k11 n:=λh i=>(((((I1 f).k (e.b h)).l.t (I1 i)).i (e.a h)).r.n.n.n.P 0 (I0 f).r).f;b.d g g g (λ_=>h) g g (λ_=>h) λ_ i j k=>((((((I1 f).h (e.b i)).r.t (I0 k)).t (I1 j)).i (e.a i)).r.n.n.n.n.P 0 (I0 f).r).f) (λd e f g _=>
  have h:b.k1:=λh i=>have j:=(e.b i).r.l;O<|c (d.t ((j.z j).u h));have i:b.k10 n:=λi j=>((((I1 g).k (e.b i).l).t (I1 j)).i (e.b i).r).r.f;b.d h (λ_=>i) h h (λ_ j=>((I1 g).i ((e.b j).r.u (e.b j).l)).r.f) (λ_ j k=>(((((I1 k).i (e.b j)).r.l.t (I1 f)).k (e.a j)).n.n.n.P 0 (I0 k).r).f) h λ_ k _=>i k) λd e f g _=>
  have h:b.k12:=λh=>((I1 g).k (e.b h).r).F (e.b h).l.r;have i:b.k13 n:=λi j k=>have l:=I3 g (k.j (e.b j).l.r.s);O<|c (d.t ((l.z l).u i));have j:b.k14 n:=λj k=>((((I1 g).k (e.b j).r).t (I1 k)).i (e.b j).l).r.f;b.d (λ_=>h) i (λ_=>j) (λ_=>h) (λ_ k=>
  (I1 g).s ((e.b k).r.u (e.b k).l)) (λ_ k l=>((((((I1 l).i (e.b k)).l.r.t (I0 g)).t (I1 f)).k (e.a k)).n.n.n.n.P 0 (I0 l).r).f) (λ_ l _=>j l) λk l _=>i k l
def L4(I0:S0 n)(I1:S1 n):S4 (succ n):=λ_ _ _ _ _=>λa b=>Zt λc=>have d:a.k15:=(λd=>O<|have e:b.k16:=λe=>((d.a e).b (d.b e)).d.l.f;have f:b.k11 n:=λf g=>((I1 g).k ((d.a f).v (d.b f))).l.f;b.d (λ_=>e) (λg h i=>have j:=(d.a h).v (d.b h);have k:i.k3:=(λk=>
  (c.h (j.l.r.t k)).l.d ((j.r.s.z j.r.s).u g));have l:i.k9 n:=λl m=>(I0 m).l.o (j.r.v l);i.u (λ_=>k) (λ_=>k) (λ_=>k) (λm _=>l m) (λm _ o=>(m.a (j.r.t o)).s.d.l.f) (λ_=>k) (λm _=>l m) λm _=>l m) (λ_=>e) (λ_=>f) (λ_ g=>have h:=(d.a g).v (d.b g);(h.r.u h.l).l.d.l.f) (λ_ g h=>
  (((I1 h).k ((d.b g).v (d.a g))).P 0 (I0 h).r).f) (λ_=>f) λ_ g h i=>(((I1 h).h ((d.a g).v (d.b g))).r.t (I0 i)).f);a.d d d d d d d d d
def L5(I0:S0 n)(I1:S1 n)(J1:S1 (succ n))(I3:S3 n)(J4:S4 (succ n)):S5 (succ n):=λ_ _ _ _ _=>λa b=>open T in have c:a.k17:=(λc d=>have e:=d.r;O<|have f:b.k6:=λf=>(e.b f).l.d.l.o c;b.d (λ_=>f) (λ_=>f) (λ_ g=>(e.b g).r.d.l.F (e.a g).r) (λ_=>f) (λ_ g h=>
  have i:=e.v g;((c.a h).s.d.i ((i.l.r.v i.r.r).u i.r.l)).l.f) (λ_ g h=>(((I1 h).i (e.b g)).r.P 0 (I0 h).r).d ((e.a g).r.z Er)) (λ_ g h=>((I1 h).i (e.a g)).r.o (e.b g).r) λ_=>f);have d:a.k13 n:=(λd e f=>have g:=e.r;open T in O<|have h:b.k16:=(λh=>
  ((I1 f).k (g.b h)).l.F (g.a h).r);have i:b.k11 n:=λi j=>((((I1 f).k (g.b i)).l.t (I1 j)).i (g.a i)).r.f;b.d (λ_=>h) (λ_ j k=>(((I1 f).h (g.b j)).r.t (I0 k)).F (g.a j).r) (λ_=>h) (λ_=>i) (λ_ j k=>have l:=(g.a j).r;have m:=J4 a (f.j (l.u k)).w;(((m.P 0 m).e ((d.v k).u l)).t (I1 f)).f) (λ_ j k=>
  have l:=(g.a j).r;have m:=g.b j;O<|have o:k.k1:=λo p=>(d.b (o.l.t (o.r.v p.r))).d.l.o (o.l.v d);have p:k.k13 n:=λp q r=>((I0 r).h (p.l.v d)).s (d.a (p.l.t (p.r.v q.r)));k.u o p o o (λq r s=>have t:=d.a q.l;have u:=l.t r.l;have v:=m.t s;have w:f.k7:=(λw x=>
  ((w.v (t.t (u.a x).l.l)).t v).l.d.o (t.v w));have x:f.k18:=λx y=>((x.a (t.t (u.b y).l)).d.h v).o (t.v x);f.u w w w x (λy z=>(y.a (t.t (u.a z).l.l)).s.d.l.f) w (λy z A B=>(((v.v ((I3 A (B.j (y.b (t.t (u.b z).r)).s)).t v).l).u t).t y).l.s.d.o (t.v y)) x) (λq r=>
  have s:=l.t r.l;O<|have t:f.k3:=λt=>(m.t (s.a t).l).d.l.f;have u:f.k19 n:=λu v w=>(I0 w).l.F (u.a (d.a (q.l.t (s.b v))));f.u (λ_=>t) (λ_=>t) (λ_=>t) u (λ_ v=>((m.t (s.a v).l).a (m.t (s.a v).r)).s.d.l.f) (λ_=>t) (λv w x y=>(I3 x (y.j (v.b (d.b (q.l.t (s.b w)))).s)).s.d.l.f) u) o λq r _=>p q r) (λ_=>i) λ_ j k l=>
  (((((I1 f).h (g.b j)).r.t (I0 l)).t (I1 k)).i (g.a j)).r.f);a.d c d (λe f g=>open T in have h:b.k6:=λh=>(f.r.b h).l.d.l.o e;b.d (λ_=>h) (λ_=>h) (λ_ i j=>have k:=f.r.v i;have l:=k.r.r;have m:=k.l;have o:=k.r.l;have p:g.k3:=λp=>(l.a p).d.l.l.s m;have q:g.k6:=(λq=>
  O<|have r:j.k3:=λr=>((m.a ((l.b q).a r).l).u o).s.d.l.o e;have s:j.k9 n:=λs t=>(I0 t).l.F ((e.a s).v o);j.u (λ_=>r) (λ_=>r) (λ_=>r) (λt _=>s t) (λt u=>((m.a ((l.b q).a u).l).l.s.d.h e).o (e.a t)) (λ_=>r) (λt _=>s t) λt _=>s t);g.u (λ_=>p) (λ_=>p) (λ_=>p) (λ_=>q) (λ_ r s=>
  have t:=m.v s;(((((l.a r).v t.r).u t.l).l.t e).l.s.d.l.i t.l).l.o e) (λ_=>p) (λ_ r s t _=>have u:=l.b r;have v:j.k17:=λv w=>((m.a ((I3 s (t.j ((u.b w).r.t ((((e.a v).v o).z Er).u (u.b w).l)))).t m).l).t e).l.s.d.o e;have w:j.k13 n:=(λw x y=>
  y.k (s.b.e ((u.b x).l.t ((o.v (e.a w)).z Er))));have x:j.k20 n:=λx y z=>z.k (t.b.e ((u.b y).r.t (((e.a x).v o).z Er)));j.u v w x v (λy z=>((e.v ((m.a ((I3 s (t.j ((u.b z).r.u (u.b z).l))).t m).l).t e).l).t (e.a y)).l.s.d.o (e.a y)) (λy _ z=>
  (I0 z).d ((o.v (e.a y)).z Er)) (λy z _=>x y z) λy z _=>w y z) λ_=>q) (λ_=>h) (λ_ i j=>have k:=f.r.v i;((I1 g).k k.l).l.d ((e.a j).v (k.r.l.u k.r.r))) (λ_ i j=>(((((I1 j).i (f.r.b i)).r.t (I1 g)).k (f.r.a i)).n.n.P 0 (I0 j).r).f) (λ_ i j k _=>
  have l:=f.r.v i;have m:=l.r.r;have o:=l.r.l;have p:=l.l;open T in have q:k.k13 n:=λq r s=>s.k ((k.b.e r).r.l.e ((o.v (e.a q)).z Er));have r:k.k20 n:=λr s t=>t.k ((k.b.e s).r.r.e (((e.a r).v o).z Er));k.u (λs t=>have u:=e.a s;have v:g.k12:=(λv=>
  have w:=t.v (m.b v);((w.r.r.u w.l.r).u u).s.d.l.F u);have w:g.k10 n:=λw x=>have y:=t.v (m.b w);((I1 x).i y.r).l.l.d (o.v (u.t y.l.r));have x:g.k3:=(λx=>have y:=m.a x;O<|have z:j.k3:=λz=>(y.a z).l.d.l.F p;have A:j.k8 n:=λA B C=>(J4 a (C.j A.l.s).w).d ((p.s.z p.s).t (y.a B));j.u (λ_=>z) (λ_=>z) (λ_=>z) A (λB C=>
  (((y.a C).l.a (y.a C).r).u (e.a B.l)).s.d.l.F (e.a B.l)) (λ_=>z) A A);g.u (λ_=>v) (λ_=>w) (λ_=>x) (λ_=>v) (λ_ y=>have z:=t.v (m.b y);((z.r.u z.l).r.u u).s.d.l.F u) (λ_=>x) (λ_ y z A=>have B:=t.b (m.b y);(I3 z (A.j (B.r.v (((u.v o).z Er).t B.l)))).s.d.l.f) λ_ z _=>w z) q r (λs _ t=>
  (I0 t).l.d (o.v (e.a s))) (λs t _=>have u:=e.a s;have v:g.k3:=λv=>have w:=m.a v;O<|have x:j.k3:=λx=>(w.a x).l.d.l.F p;have y:j.k8 n:=λy z A=>(J4 a (A.j y.l.s).w).d ((p.s.z p.s).t (w.a z));j.u (λ_=>x) (λ_=>x) (λ_=>x) y (λz A=>((((w.a A).l.a (w.a A).r).u (e.a z.l)).t u).l.s.d.o ((e.a z.l).v u)) (λ_=>x) y y;g.u (λ_=>v) (λ_=>v) (λ_=>v) (λw x y=>
  have z:=t.v (m.b x);have A:=z.r.l.v (z.r.r.u z.l.r);have B:=w.t ((A.z A).t z.l.l);y.k (a.b.l.e (f.l.t ((B.z B).z (u.u A))))) (λ_ w=>have x:=t.v (m.b w);((x.r.u x.l).l.a (x.r.u x.l).r).s.d.l.f) (λ_=>v) (λ_ w x y=>have z:=t.b (m.b w);(I3 x (y.j (z.r.v z.l))).s.d.l.f) λ_ w x y=>
  have z:=t.a (m.b w);((((I0 x).l.i z.l).l.e z.r).t (I0 y)).f) (λs _ t=>O<|have u:t.k2:=λu v=>((e.a s).t v.l).d.r.F (o.t u.l);have v:t.k1:=λv w=>(o.t (v.l.t (v.r.v w.r))).d.r.l.F (o.t v.l);t.u u u u v u u v λw=>have x:=(o.t w.l).u w.r;t.k (j.a.e ((e.t (o.z x)).z (e.t ((e.a s).z x))))) (λs t _=>r s t) λs t _=>q s t) λ_=>h) c (λ_ e _=>
  have f:=e.r;have g:b.k16:=λg=>((f.a g).b (f.b g)).d.l.f;have h:b.k11 n:=λh i=>((I1 i).k ((f.a h).v (f.b h))).l.f;b.d (λ_=>g) (λ_ i j=>have k:=(f.a i).v (f.b i);(J4 a (j.j k.l.r.s).w).d k.r) (λ_=>g) (λ_=>h) (λ_ i=>have j:=(f.a i).v (f.b i);(j.r.u j.l).l.d.l.f) (λ_ i j=>
  (((I1 j).k ((f.b i).v (f.a i))).P 0 (I0 j).r).f) (λ_=>h) λ_ i j k=>(((I1 j).h ((f.a i).v (f.b i))).r.t (I0 k)).f) (λe f g=>(((((I1 g).i f.r).t (J1 b)).h e).n.P 0 (I0 g).r).f) (λe f g h _=>have i:=f.r;have j:=(I0 g).l;have k:b.k6:=(λk=>
  (i.b k).l.d.l.o e);b.d (λ_=>k) (λ_=>k) (λ_ l _=>have m:=(i.b l).r;have o:=i.a l;have p:h.k3:=λp=>(m.a p).d.l.l.s o;have q:h.k9 n:=λq r=>((((I0 g).l.h q).t (I0 r)).l.h o).l.o e;h.u (λ_=>p) (λ_=>p) (λ_=>p) (λr _=>q r) (λ_ r s=>have t:=o.v s;(((((m.a r).v t.r).u t.l).l.t e).l.s.d.l.i t.l).l.o e) (λ_=>p) (λr _=>q r) λr _=>q r) (λ_=>k) (λ_ l=>
  (I3 g (h.j ((i.b l).r.u (i.b l).l))).s.d.l.f) (λ_ l m=>(((((I1 m).i (i.b l)).r.t (I1 h)).k (i.a l)).n.n.P 0 (I0 m).r).f) (λ_ l m=>have o:=(i.b l).r;O<|have p:h.k7:=(λp q=>have r:=o.a q;O<|have s:m.k3:=λs=>(r.a s).l.d.l.F (i.a l);have t:m.k1:=(λt u=>
  ((j.h p).k (r.b u)).l.o (t.l.v e));m.u (λ_=>s) (λ_=>s) (λ_=>s) t (λu v=>(((r.a v).l.a (r.a v).r).u (e.a u.l)).s.d.l.F (e.a u.l)) (λ_=>s) t λu v _ w=>(((j.h p).h (r.b v)).r.t (I0 w)).o (u.l.v e));have q:h.k8 n:=λq r s=>((((j.h q).t (I1 s)).i (o.a r)).t (I0 m)).l.o e;h.u p p p q (λr s=>
  (((j.P 0 (j.h r).n).e ((r.z Er).u (o.a s))).t (I0 m)).l.o e) p q q) λ_=>k) λe f _=>d e f
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n∧S4 n∧S5 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1;have J1:=@L1 n;have J2:=@L2 n I.2.1 I.2.2.2.1;have J3:=@L3 n I.1 I.2.1 I.2.2.2.1;have J4:=@L4 n I.1 I.2.1;have J5:=@L5 n I.1 I.2.1 J1 I.2.2.2.1 J4;⟨J0,J1,J2,J3,J4,J5⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True b b o→A n True a a x→A n True x b y→A n True a z u→A n True b z v→A n True u v s→A n True y s t→A n True o t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2.1;have I5:=(all n).2.2.2.2.2;λa b c d e f g h=>
  Eb λi=>a.y (λj=>have k:=h.i j;b.y (λl=>c.y (λm=>have o:=m.t (l.z Er);d.y (λp=>open T in e.y (λq=>f.y (λr=>g.y (λs=>i ((k.j (s.t (o.z (r.t (p.z q))))).v I2 R0).s) λs=>have t:s.k5:=λt u=>(l.a ((m.a t).t ((m.b t).v (q.a (r.b u))))).s.d.o (p.a (r.a u));have u:s.k19 n:=(λu v w=>
  have x:=m.a u;have y:=m.b u;have z:=(l.a (x.t (y.v (q.a (r.b v))))).s;(((j.v (a.q I2 ((w.i ((((z.z z).u l).t x).u y)).j y.s))).u (r.a v)).t p).l.s.d.o (y.t (x.v l)));s.u t t (λv w=>have x:=p.v (r.a w);(((x.l.v (l.a ((m.a v).t (x.r.v (q.b (r.b w)))))).u (m.a v)).t l).l.d.o x.l) u (λv w=>
  (p.a (r.a w)).d.l.l.F (l.a (m.a v))) (λv w x=>(((I1 x).h ((r.b w).v q)).P 0 (I0 x).r).d ((m.b v).z Er)) (λ_ v w=>((I1 w).k ((r.a v).v p)).o (q.b (r.b v))) u) λr=>g.y (λs=>i ((k.j (s.t (o.z Er))).v I2 (R5 ((r.i p).j q) (Zt λt=>(t.l.r.P 0 (((t.z.i q).t (I0 r)).k p)).f) (Zt λt=>
  (((t.l.r.n.P 0 t.z.r).i q).t (I0 r)).d p))).s) λs=>((((I1 r).t (I0 s)).k m).n.P 0 ((I0 r).k p)).F q) λq=>f.y (λr=>g.y (λs=>i ((k.j (s.t (o.z (r.t (p.z Er))))).v I2 (R1 q)).s) λs=>have t:s.k2:=λt u=>q.k (a.o.e (j.t (Er.z ((p.b (r.a u)).u (m.b t)).s)));have u:s.k8 n:=(λu v w=>
  (((I0 q).e (m.b u)).t (I1 w)).s ((r.a v).v p));s.u t t t u t t u u) λr=>((I1 q).t (I0 r)).s p) λp=>open T in e.y (λq=>f.y (λr=>g.y (λs=>i ((k.j (s.t (o.z (r.t (Er.z q))))).v I2 (R2 p)).s) λs=>have t:s.k1:=(λt u=>have v:=q.b (r.b u);O<|have w:p.k2:=(λw x=>
  have y:=l.v ((m.a t).t (v.a x));((w.v y.r).t (w.a y.l)).s.d.l.d (w.a y.l));have x:p.k8 n:=λx y z=>((I1 z).h ((v.a y).v ((m.a t).v l))).o x;p.u w w w x w w x x);have u:s.k13 n:=λu v w=>have x:=m.v u;((I0 w).h (x.l.v l)).d (l.b (x.l.t (x.r.v (q.a (r.b v)))));s.u t u t t (λv w=>
  have x:=q.v (r.b w);((I1 p).k (r.a w)).d (((m.b v).v x.l).u x.r)) (λv w x=>(((I1 x).h ((r.b w).v q)).P 0 (I0 x).r).d ((m.b v).z Er)) t λv w _=>u v w) λr=>I5 (r.j q) p) λq=>have r:=I3 p q;have s:=p.q I2 (q.i r.s);have t:p.k7:=(λt u=>have v:=r.v t;g.y (λw=>
  i (t.u (((h.i (j.t (v.z v))).j (w.t ((m.t ((l.t (t.z t)).z v)).z ((f.m ((d.b.e u).l.l.e (Er.z s))).u (Er.z s))))).v I2 R4))) λw=>have x:w.k15:=λx=>(((t.v (r.t (m.b x))).u (m.a x)).t l).l.d.o t;w.u x x x x x x x x);have u:p.k9 n:=(λu v=>
  have w:=r.v u;have x:=(f.m (v.a.e (Er.z s))).u (Er.z s);g.y (λy=>i (u.u (((h.i (j.t (w.z w))).j (y.t ((m.t ((l.t (u.z u)).z w)).z x))).v I2 R4))) λy=>((((I0 v).i x).t (I0 y)).k m).o w);p.u t t t (λv _=>u v) (λv _ w=>have x:=r.v v;have y:=v.t (w.s.z (w.v s));have z:=f.m (a.a.e (r.v y));g.y (λA=>
  i (v.u (((h.i (j.t (x.z x))).j (A.t ((m.t ((l.t (v.z v)).z x)).z (z.u (Er.z s))))).v I2 R4))) λA=>((I0 A).k m).F ((z.u y).t r)) t (λv _=>u v) λv _=>u v) λm=>have o:=m.i l;have p:=I1 m;have q:=(I0 m).h l;d.y (λr=>e.y (λs=>open T in f.y (λt=>
  g.y (λu=>i ((k.j (u.t (Er.z (t.t (r.z s))))).v I2 (R3 o ((Z.r.r.l.t (I0 m)).e l).w)).s) λu=>have v:u.k16:=λv=>(s.b (t.b v)).d.l.F (r.b (t.a v));have w:u.k11 n:=λw x=>((I1 x).k ((t.a w).v r)).o (s.b (t.b w));u.u (λ_=>v) (λx y _=>have z:=s.a (t.b y);have A:=r.v (t.a y);have B:m.k2:=(λB C=>
  (z.a C).d.r.o ((l.a B).v A.l));have C:m.k8 n:=(λC D E=>have F:=l.a C;have G:=z.a D;O<|have J:E.k3:=λJ=>(A.l.a (F.t J)).d.l.l.F G;have K:E.k6:=λK=>(A.l.b (F.t K)).d.l.l.F G;E.u (λ_=>J) (λ_=>J) (λ_=>J) (λ_=>K) (λL M=>have N:=A.l.v (F.t M);(A.r.t ((x.a L.l).t ((N.l.b N.r).u (N.l.a N.r)).l)).d.l.F (A.r.t (x.a L.l))) (λ_=>J) (λ_ L _ M=>
  ((I0 M).k (G.v (A.l.b (F.t L)))).r.f) λ_=>K);m.u B B B C B B C C) (λ_=>v) (λ_=>w) (λx y=>have z:=s.v (t.b y);(p.h x).d (((r.b (t.a y)).v z.r).u z.l)) (λ_ x y=>(((I1 y).k ((t.b x).v s)).P 0 (I0 y).r).d ((r.b (t.a x)).z Er)) (λ_=>w) λx y z=>
  have A:=(I1 z).h ((t.a y).v r);O<|have B:m.k3:=λB=>((I0 z).l.h ((s.a (t.b y)).a B)).l.o x;have C:m.k9 n:=λC D=>((A.e (l.a C)).t (I0 D)).l.o x;m.u (λ_=>B) (λ_=>B) (λ_=>B) (λD _=>C D) (λD _ E=>(A.h (l.a D)).F (x.a E)) (λ_=>B) (λD _=>C D) λD _=>C D) λt=>
  have u:t.k1:=λu v=>have w:=r.v u;(w.l.t (w.r.v (s.b v))).d.r.l.F w.l;have v:t.k13 n:=λv w x=>((I0 x).h ((r.b v).v (s.b w))).r.f;t.u u v u u (λw x _=>have y:=s.a x;have z:=r.a w;have A:m.k21:=λA=>((y.a A).l.l.v (y.b A).l).d.l.f;have B:m.k1:=(λB C=>
  (y.b C).r.d.l.o ((l.a B).v z));m.u (λ_=>A) (λ_=>A) B B (λC D=>(y.a D).l.l.d.l.F (z.a (l.a C))) (λC D E=>have F:=y.v D;have G:=F.l.l.l;O<|have J:E.k3:=λJ=>((G.v (z.a ((l.a C).t J.l))).d.l.i F.r).l.d G;have K:E.k1:=λK L=>(K.l.t (K.r.v L.r)).d.r.l.F K.l;E.u (λ_=>J) (λ_=>J) (λ_=>J) K (λL M=>
  (L.l.a (G.v (z.a ((l.a C).t M.l)))).d.l.f) (λ_=>J) K λL M=>((L.l.t (L.r.v M.r)).d.l.l.i F.r).l.d G) B λC D E=>O<|I5 (m.j y) ((E.j ((l.a C).v z)).e ((y.a D).v ((z.s.z z.s).u l)))) (λw x y=>(((((((I0 y).l.P 0 (I0 y).l).P 0 (I0 y).z.l).i (s.a x)).t (I0 m)).h l).P 0 (I0 y).r).d ((r.a w).z Er)) u λw x _=>v w x) λs=>
  f.y (λt=>g.y (λu=>i ((k.j (u.t (Er.z (t.t (r.z Er))))).v I2 (R7 o s ((Z.l.t (I4 s m)).e l).w)).s) λu=>have v:u.k2:=λv w=>(((p.h v).i (r.b (t.a w))).t (I0 s)).f;have w:u.k8 n:=λw x y=>((((p.h w).t (I1 y)).k ((t.a x).v r)).t (I0 s)).f;u.u v v v w v v w w) λt=>
  ((I1 s).t (I0 t)).s r) λr=>have s:=I1 r;e.y (λt=>f.y (λu=>g.y (λv=>i ((k.j (v.t (Er.z (u.t (Er.z t))))).v I2 (R6 o r ((Z.r.r.l.t (I0 m)).e l).w)).s) λv=>open T in have w:v.k19 n:=(λw x y=>have z:=t.a (u.b x);O<|have A:m.k3:=λA=>((I0 y).l.h (z.a A)).l.o w;have B:m.k8 n:=(λB C D=>
  (((I0 y).l.e (z.a C)).t (I4 r (D.j (l.a B).s))).l.o w);m.u (λ_=>A) (λ_=>A) (λ_=>A) B (λ_ C D=>((I0 y).l.k (z.a C)).l.F (w.a D)) (λ_=>A) B B);v.u (λ_ x=>have y:=t.v (u.b x);have z:=y.r;have A:=u.a x;have B:r.k3:=λB=>(z.a B).d.l.l.s A;r.u (λ_=>B) (λ_=>B) (λ_=>B) (λC D E _=>
  have F:m.k2:=λF G=>(((I0 E).l.h A).l.k (y.l.a G)).o ((l.a F).v C);have G:m.k1:=λG J=>((z.b D).b (y.l.b J)).l.d.o ((l.a G).v C);m.u F F G G F F G λ_ J _ K=>have L:=(z.b D).v (y.l.b J);((I1 K).i L.r).r.d L.l.r) (λ_ C D=>have E:=A.v D;((((z.a C).v E.r).u E.l).l.s.d.l.l.i E.l).l.f) (λ_=>B) (λC D E F _=>
  have G:m.k1:=λG J=>((z.b D).b (y.l.b J)).l.d.o ((l.a G).v C);have J:m.k2:=λJ K=>(((I0 E).l.h A).l.k (y.l.a K)).o ((l.a J).v C);m.u G J G G J J G λ_ K _ L=>have M:=(z.b D).v (y.l.b K);((((I1 F).k M.l).t (I1 L)).i M.r).r.f) λ_ C D E=>((I4 E D).l.k A).d (z.a C)) (λx y z=>
  have A:=t.v (u.b y);have B:=A.l;have C:=A.r;have D:=u.a y;have E:=s.k D;open T in have F:z.k9 n:=λF G=>((E.h F).t (I0 G)).l.F C;z.u (λ_ G=>have J:m.k1:=λJ K=>((I0 r).i ((G.b (B.b K)).l.u (l.a J))).l.F C;have K:m.k10 n:=λK L=>have M:=G.v (B.b K);((I1 L).i M.r).r.l.d M.l.r;m.u J (λ_=>K) J J (λ_ L=>
  have M:=G.v (B.b L);(M.r.u M.l).r.s.d.l.f) (λ_ L M=>(((((((I1 M).k ((B.b L).v G)).l.l.i C).t s).h D).l.k (B.a L)).n.n.n.n.n.n.P 0 (I0 M).r).f) J λ_ M _=>K M) (λG J K=>have L:m.k1:=λL M=>((I0 r).i ((J.b (B.b M)).l.u (l.a L))).l.F C;have M:m.k6:=(λM=>
  E.F (C.t ((J.a (B.b M)).l.t x).l));m.u L (λ_=>M) L L (λN P Q=>have S:=J.v (B.b P);((I3 r (K.j ((S.r.u S.l).l.r.u C))).s.d.h (l.a N)).o ((x.a Q).v G)) (λ_ N P=>(((((((I1 P).k ((B.b N).v J)).l.l.i C).t s).h D).l.k (B.a N)).n.n.n.n.n.n.P 0 (I0 P).r).f) L λ_=>M) (λG J K=>
  have L:m.k12:=λL=>have M:=J.v (B.b L);(M.r.r.u M.l.r).s.d.l.f;have M:m.k10 n:=λM N=>have P:=J.v (B.b M);((I1 N).i P.r).r.l.d P.l.r;have N:m.k14 n:=(λN P=>have Q:=J.v (B.b N);O<|have S:P.k3:=λS=>((Q.r.r.t S).l.d.l.l.i Q.l).r.f;have U:P.k9 n:=(λU V=>
  (((((I0 V).l.i Q.l).l.l.i C).t s).k D).d (x.a U));P.u (λ_=>S) (λ_=>S) (λ_=>S) (λV _=>U V) (λV W=>(Q.r.r.t W).l.d.r.l.F (G.a (x.a V))) (λ_=>S) (λV _=>U V) λV _=>U V);m.u (λ_=>L) (λ_=>M) (λ_=>N) (λ_=>L) (λ_ P=>have Q:=J.v (B.b P);(Q.r.u Q.l).r.s.d.l.f) (λ_ P Q=>
  ((((((((I1 Q).k ((B.b P).v J)).r.r.t (I0 K)).i C).t s).h D).l.k (B.a P)).n.n.n.n.n.n.n.P 0 (I0 Q).r).f) (λ_ Q _=>N Q) λ_ Q _=>M Q) (λG _=>F G) (λG _ J=>(E.h G).F (C.t J)) (λG _ J=>((((((I0 J).l.i C).t s).k D).h G).n.n.n.P 0 (I0 J).r).f) (λG _=>F G) λG _=>F G) (λx y z=>
  have A:=t.v (u.b y);have B:=u.a y;have C:r.k3:=λC=>(A.r.a C).d.l.l.s B;r.u (λ_=>C) (λ_=>C) (λ_=>C) (λD E=>have F:=A.r.b E;O<|have G:z.k3:=λG=>(p.h x).d ((B.b (F.a G).l).u A.l);have J:z.k6:=λJ=>((q.h D).h (F.b J).l).F A.l;z.u (λ_=>G) (λ_=>J) (λ_=>G) (λ_=>J) (λK L=>
  ((B.a (F.a L).l).l.s.d.h K).l.f) (λ_=>G) (λ_ K L=>((I1 L).i (F.a K)).r.o (F.b K).r) λ_=>J) (λ_ D E=>have F:=B.v E;((((A.r.a D).v F.r).u F.l).l.s.d.l.l.i F.l).l.f) (λ_=>C) (λD E F G _=>have J:=A.r.b E;have K:=(I0 F).l.k B;have L:z.k6:=(λL=>
  ((q.h D).h (J.b L).l).F A.l);have M:z.k22 n:=λM=>((((K.P 0 K).i x).t (I4 M (m.j A.l))).h l).o D;z.u (λ_=>L) (λ_=>L) (λ_ _=>M) (λ_=>L) (λN P=>(N.a ((B.a ((I3 F (G.j ((J.b P).r.u (J.b P).l))).t B).l).t N).l).s.d.l.f) (λN P Q=>((((((I1 Q).i (J.b P)).l.t (I0 F)).l.h B).l.h N).n.n.n.n.n.P 0 (I0 Q).r).f) (λ_ _ _=>M) λ_=>L) λ_ D E F=>
  ((I4 F E).l.k B).d (A.r.a D)) w (λ_ x=>have y:=t.v (u.b x);(I3 m (r.j (y.r.u y.l))).s.d.o l) (λ_ x y=>(((((I1 y).k ((u.b x).v t)).t s).k (u.a x)).n.n.P 0 (I0 y).r).f) (λx y z A _=>have B:=t.v (u.b y);have C:=B.r;have D:=B.l;have E:=((p.h x).t (I0 z)).l;open T in have F:A.k9 n:=(λF G=>
  ((E.h F).t (I0 G)).l.F D);A.u (λ_ G=>have J:r.k1:=λJ K=>((q.h J).i (G.b (C.b K)).l).l.F D;have K:r.k10 n:=λK L=>have M:=G.v (C.b K);((I1 L).i M.r).r.l.d M.l.r;r.u J (λ_=>K) J J (λ_ L=>have M:=G.v (C.b L);(M.r.u M.l).r.s.d.l.f) (λ_ L M=>
  (((((((I1 M).k ((C.b L).v G)).l.l.i D).t p).h x).k (C.a L)).n.n.n.n.n.P 0 (I0 M).r).f) J λ_ M _=>K M) (λ_ G J=>have K:r.k1:=λK L=>((q.h K).i (G.b (C.b L)).l).l.F D;have L:r.k10 n:=λL M=>have N:=G.v (C.b L);((((I0 J).e N.l.r).t (I1 M)).i N.r).l.r.f;r.u K (λ_=>L) K K (λM N=>
  have P:=G.v (C.b N);have Q:=(P.r.u P.l).l.r.u D;have S:=I3 m (J.j Q);(((C.a N).v ((((x.v (m.q I2 ((J.i S.s).j Q))).t (P.r.u P.l).r).u S).t l).l).t M).l.l.s.d.l.f) (λ_ M N=>(((((((I1 N).k ((C.b M).v G)).l.l.i D).t p).h x).k (C.a M)).n.n.n.n.n.P 0 (I0 N).r).f) K λ_ N _=>L N) (λ_ G J=>
  have K:r.k12:=λK=>have L:=G.v (C.b K);(L.r.r.u L.l.r).s.d.l.f;have L:r.k10 n:=λL M=>have N:=G.v (C.b L);((I1 M).i N.r).r.l.d N.l.r;r.u (λ_=>K) (λ_=>L) (λ_ M N=>have P:=G.v (C.b M);have Q:N.k3:=λQ=>((P.r.r.t Q).l.d.l.l.i P.l).r.f;have S:N.k9 n:=(λS U=>
  (((((p.h x).h (C.a M)).l.h S).t (I0 U)).l.i P.l).l.l.F D);N.u (λ_=>Q) (λ_=>Q) (λ_=>Q) (λU _=>S U) (λ_ U V=>have W:=P.l.t V;(((((P.r.r.t U).l.v W.r).u W.l).l.u D).s.d.l.l.i W.l).l.F D) (λ_=>Q) (λU _=>S U) λU _=>S U) (λ_=>K) (λ_ M=>
  have N:=G.v (C.b M);(N.r.u N.l).r.s.d.l.f) (λ_ M N=>((((((((I1 N).k ((C.b M).v G)).r.r.t (I0 J)).i D).t p).h x).k (C.a M)).n.n.n.n.n.n.P 0 (I0 N).r).f) (λM N P Q _=>have S:=G.v (C.b N);have U:Q.k3:=λU=>((S.r.r.t U).l.d.l.l.i S.l).r.f;have V:Q.k9 n:=(λV W=>
  (((((q.h M).t (I0 P)).l.h V).t (I0 W)).l.i S.l).l.l.F D);Q.u (λ_=>U) (λ_=>U) (λ_=>U) (λW _=>V W) (λ_ W X=>have a0:=S.l.t X;(((((S.r.r.t W).l.v a0.r).u a0.l).l.u D).s.d.l.l.i a0.l).l.F D) (λ_=>U) (λW _=>V W) λW _=>V W) λ_ N _=>L N) (λG _=>F G) (λG _ J=>
  (E.h G).F (D.t J)) (λG _ J=>(((((((I0 J).l.i D).t p).h x).t (I0 z)).l.h G).n.n.n.n.n.P 0 (I0 J).r).f) (λG _=>F G) λG _=>F G) w) λu=>I5 (u.j t) r) λt=>q.d (I3 r t)) λl=>(I0 l).f) λj=>(I0 j).f
theorem Y{a b o x y z u v}(n:Nat):A n True (g 2) (g 2) a→A n True a (g 0) b→A n True b (g 3) o→A n True (g 4) (g 4) x→A n True x (g 1) y→A n True y (g 3) z→A n True o z u→A n True (g 1) u v→E (g 0) v→C:=λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>have d:c.k15:=λd=>O<|d.x rfl;c.u d d d d d d d d
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (gen 1) (op (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3))) (Wa (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3)) (Wa (op (op (gen 4) (gen 4)) (gen 1)) (gen 3) (Wa (op (gen 4) (gen 4)) (gen 1) (Wa (gen 4) (gen 4) (Wa (op (op (gen 2) (gen 2)) (gen 0)) (gen 3) (Wa (op (gen 2) (gen 2)) (gen 0) (Wa (gen 2) (gen 2) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 1) (gen 2) (gen 3) (gen 4)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
