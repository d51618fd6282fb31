/- There is a magma that satisfies

    x = (y ◇ y) ◇ (((x ◇ x) ◇ z) ◇ ((x ◇ y) ◇ (z ◇ y)))

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = (y ◇ y) ◇ (((x ◇ x) ◇ z) ◇ ((x ◇ y) ◇ (z ◇ y)))
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the height of t.
  ⟨x,x⟩ · ⟨⟨⟨y,y⟩,z⟩,⟨⟨y,x⟩,⟨z,x⟩⟩⟩ → y
  ⟨x,x⟩ · ⟨y,⟨⟨z,x⟩,⟨w,x⟩⟩⟩ → z  if ⟨z,z⟩ · w ⇒ y  when |⟨z,z⟩| < |⟨y,⟨⟨z,x⟩,⟨w,x⟩⟩⟩|
  ⟨x,x⟩ · ⟨⟨⟨y,y⟩,z⟩,⟨⟨y,x⟩,w⟩⟩ → y  if z · x ⇒ w
  ⟨x,x⟩ · ⟨⟨⟨y,y⟩,z⟩,⟨w,⟨z,x⟩⟩⟩ → y  if y · x ⇒ w
  ⟨x,x⟩ · ⟨⟨⟨y,y⟩,z⟩,⟨w,u⟩⟩ → y  if y · x ⇒ w, z · x ⇒ u
  ⟨x,x⟩ · ⟨y,⟨z,⟨w,x⟩⟩⟩ → u  if ⟨u,u⟩ · w ⇒ y, u · x ⇒ z  when |⟨u,u⟩| < |⟨y,⟨z,⟨w,x⟩⟩⟩|
  ⟨⟨⟨⟨x,x⟩,y⟩,⟨⟨x,z⟩,w⟩⟩,⟨⟨⟨x,x⟩,y⟩,⟨⟨x,z⟩,w⟩⟩⟩ · ⟨⟨⟨⟨z,z⟩,⟨z,z⟩⟩,u⟩,v⟩ → ⟨z,z⟩  if x · ⟨u,⟨⟨⟨x,x⟩,y⟩,⟨⟨x,z⟩,w⟩⟩⟩ ⇒ v, y · z ⇒ w  when |x| < |⟨⟨⟨⟨z,z⟩,⟨z,z⟩⟩,u⟩,v⟩|, |⟨u,⟨⟨⟨x,x⟩,y⟩,⟨⟨x,z⟩,w⟩⟩⟩| ≤ |⟨⟨⟨⟨x,x⟩,y⟩,⟨⟨x,z⟩,w⟩⟩,⟨⟨⟨x,x⟩,y⟩,⟨⟨x,z⟩,w⟩⟩⟩|
  ⟨x,x⟩ · ⟨y,⟨⟨z,x⟩,w⟩⟩ → z  if ⟨z,z⟩ · u ⇒ y, u · x ⇒ w  when |u| < |⟨y,⟨⟨z,x⟩,w⟩⟩|, |⟨z,z⟩| < |⟨y,⟨⟨z,x⟩,w⟩⟩|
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
abbrev C0(K:Rel)(a b o:T):=∀{x y},E a (p x x)→E b (p (p (p o o) y) (p (p o x) (p y x)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y z},let B:=p y (p (p o x) (p z x));E a (p x x)→E b B→K C (p o o) z y→Lt (p o o) B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z},E a (p x x)→E b (p (p (p o o) y) (p (p o x) z))→K C y x z→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},E a (p x x)→E b (p (p (p o o) y) (p z (p y x)))→K C o x z→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z u},E a (p x x)→E b (p (p (p o o) y) (p z u))→K C o x z→K C y x u→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z u},E a (p x x)→E b (p y (p z (p u x)))→K C (p o o) u y→K C o x z→Lt (p o o) (p y (p z (p u x)))→C
abbrev C6(K:Rel)(a b o:T):=∀{x y z u v s},let B:=p (p (p x x) y) (p (p x z) u);let H:=p B B;let I:=p (p (p (p z z) (p z z)) v) s;let J:=p v B;E a H→E b I→E o (p z z)→K C x J s→K C y z u→Lt x I→Le J H→C
abbrev C7(K:Rel)(a b o:T):=∀{x y z u},let B:=p y (p (p o x) z);E a (p x x)→E b B→K C (p o o) u y→K C u x z→Lt u B→Lt (p o o) B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C6 K a b o→C7 K a b o→C⟩
def D.P(h:D (succ H) I S)(i)(l:D (succ H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (succ H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D zero L L:=Z
def D.y(h:Le H L)(l:Lt I S):Q H I L S:=Nat.add_lt_add_of_le_of_lt (w1 h) (Nat.pow_lt_pow_right le.refl l)
def Q.s(h:Q H I L S):Q I H L S:=ly (lq (Nat.add_comm (w I) (w H))) h
def Q.t(h:Q H I L S):Q H I S L:=Nat.lt_of_lt_of_eq h (Nat.add_comm (w L) (w S))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (b.e d).l.l.l) (λc d e f=>I e.a.l) (λc d e=>I (b.e d).l.l.l) (λc d e=>I e.a) (λc d e f=>I e.a) (λc d e f g=>I f.a) (λc d e f g h i=>I ((b.e d).l.l.l.e e.s)) (λc d e f g h=>I e.a.l)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y z:T}{n n0 n1:Nat}
abbrev A.k9(_:A I L a b o):=∀{P:Prop}{x},E a (p x x)→P
abbrev A.k11(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p y (p (p o x) (p z x)))→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p (p (p o o) y) (p (p o x) z))→P
abbrev A.k16(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x x)→E b (p (p (p o o) y) (p z u))→P
abbrev A.k8(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p y (p (p o x) z))→P
abbrev A.k7(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p z (p u x)))→P
abbrev A.k14(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p o o) x) (p y (p x z)))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p o o) x) (p y z))→P
abbrev A.k25(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p x x) y) z)→P
abbrev A.k18(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p z (p u x)))→A n C o x z→P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p z u))→A n C o x z→P
abbrev A.k26(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p o o) x) (p (p o y) z))→P
abbrev A.k24(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o y) z))→P
abbrev A.k17(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p (p (p o o) y) (p z u))→A n C o x z→P
abbrev A.k6(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p y (p z u)))→A n C (p o o) z x→P
abbrev A.k21(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p (p (p o o) y) (p z u))→A n C y x u→P
abbrev A.k12(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p (p o x) z))→A n C u x z→P
abbrev A.k15(_:A I L a b o) n:=∀{P:Prop}{x y z u v},E a (p x x)→E b (p y (p z u))→A n C v x u→P
abbrev A.k22(_:A I L a b o) n:=∀{P:Prop}{x y},A n C o x y→P
abbrev A.k20(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p (p o x) z))→A n C (p o o) u y→P
abbrev A.k10(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p y (p z u)))→A n C o u y→P
abbrev A.k19(_:A I L a b o) n:=∀{P:Prop}{x y},E a (p x x)→A n C o x y→P
abbrev A.k23(_:A I L a b o) n:=∀{P:Prop}{x y},A n C (p o o) x y→P
abbrev A.k13(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p (p o y) z))→A n C u y z→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p y z))→Lt (p o o) (p x (p y z))→P
def R0:F (p a a) (p (p (p b b) o) (p (p b a) (p o a))) b:=λ_ Y I _ _ _ _ _ _ _=>I Er Er
def R1:let B:=p b (p (p o a) (p x a));A n0 C (p o o) x b→Lt (p o o) B→F (p a a) B o:=λa b _ Y _ I _ _ _ _ _ _=>I Er Er (Y (b.q Z.r.r.l.w) a.2.1) b
def R2:A n0 C o a x→F (p a a) (p (p (p b b) o) (p (p b a) x)) b:=λa _ Y _ _ I _ _ _ _ _=>I Er Er (Y (Z.l.r.w.q Z.r.l.r.w) a.2.1)
def R3:A n0 C b a x→F (p a a) (p (p (p b b) o) (p x (p o a))) b:=λa _ Y _ _ _ I _ _ _ _=>I Er Er (Y (Z.l.l.l.w.q Z.r.r.r.w) a.2.1)
def R4:A n0 C b a x→A n1 C o a y→F (p a a) (p (p (p b b) o) (p x y)) b:=λa b _ Y _ _ _ _ I _ _ _=>I Er Er (Y (Z.l.l.l.v.y Z.l).t a.2.1) (Y (Z.l.r.v.y Z.l).t b.2.1)
def R5:A n0 C (p y y) x b→A n1 C y a o→Lt (p y y) (p b (p o (p x a)))→F (p a a) (p b (p o (p x a))) y:=λa b c _ Y _ _ _ _ _ I _ _=>I Er Er (Y (c.q Z.r.r.l.w) a.2.1) (Y (c.l.w.q Z.r.r.r.w) b.2.1) c
def R6:let B:=p (p (p a a) b) (p (p a o) x);let H:=p y B;let I:=p (p (p (p o o) (p o o)) y) z;let J:=p B B;A n0 C a H z→A n1 C b o x→Lt a I→Le H J→F J I (p o o):=λa b c d _ Y _ _ _ _ _ _ I _=>I Er Er Er (Y (d.y c).s a.2.1) (Y (Z.l.l.r.v.y Z.l.l.l.l.w) b.2.1) c d
def R7:let B:=p b (p (p o a) x);A n0 C (p o o) y b→A n1 C y a x→Lt y B→Lt (p o o) B→F (p a a) B o:=λa b c d _ Y _ _ _ _ _ _ _ I=>I Er Er (Y (d.q c) a.2.1) (Y (c.q Z.r.l.r.w) b.2.1) c d
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S2 n:=∀⦃a b o x y⦄,A n C (p a a) b o→A n C b x y→E a o
def S3 n:=∀⦃a b o x y⦄,A n C a b o→A n C x b y→E o y
def S4 n:=∀⦃a b o x y z⦄,A n C a b o→A n C (p x y) (p o o) z→E x z
def S5 n:=∀⦃a b o x y z⦄,A n C a b o→A n C b (p x y) z→Lt b y
def S6 n:=∀⦃a b o x y⦄,A n C a b (p o x)→A n C (p b b) y o→Lt x y
def S7 n:=∀⦃a b o x⦄,A n C a b (p o o)→A n C b x o→C
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>(b.h c).l.l.f;have d:a.k2:=λd e=>(e.l.u b).d d;a.d (λ_=>c) (λ_ f _=>d f) (λ_=>c) (λ_=>c) (λ_=>c) (λ_ f _ _=>d f) (λ_ e f=>(b.h e).l.l.F f) λ_ f _ _ _=>d f
def L1(I0:S0 n)(I2:S2 n)(I3:S3 n)(I7:S7 n):U (succ n):=λ_ _ _ _=>
 have B0{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k3:=λa b c=>λd e=>O<|have f:b.k1:=λf=>O<|c (e.a f).l.l;have g:b.k4:=λg=>O<|c (e.b g).l.l;b.d (λ_=>f) (λ_=>g) (λ_=>f) (λ_=>f) (λ_=>f) (λh i _ j=>((I0 j).i (e.b i).l).r.d (d.a h)) (λ_ h i=>
  O<|c ((e.a h).l.l.u i)) λ_=>g;
 have A0:Ag n C0:=λa b c=>B0 a b c;
 have A1:Ag n C1:=λa b c=>λd e f _=>have g:b.k4:=λg=>O<|c (e.b g).l.l;have h:b.k5 n:=λh i j=>((I0 j).i (e.b i).l).r.d (d.a h);b.d (λ_=>g) (λ_=>g) (λ_=>g) h h (λi j _=>h i j) (λi j _ k=>have l:=((I0 k).i (e.b j)).r;(((l.l.t (I0 f)).k (e.a j)).n.n.P 0 l.r).d (Er.z (d.a i))) λ_=>g;
 have A2:Ag n C2:=λa b c=>B0 a b c;
 have A3:Ag n C3:=λa b c=>λd e f=>have g:b.k1:=λg=>O<|c (e.a g).l.l;have h:b.k6 n:=λh i=>((I0 i).i (e.a h)).r.d (e.b h).r.l;b.d (λ_=>g) (λ_=>h) (λ_=>g) (λ_=>g) (λ_=>g) (λ_=>h) (λ_ i j=>O<|c ((e.a i).l.l.u j)) λi j=>((I0 f).k (e.b j).l).F (d.a i);
 have A4:Ag n C4:=λa b c=>λd e f g=>have h:b.k1:=λh=>O<|c (e.a h).l.l;have i:b.k7:=λi j=>((I0 g).k (e.b j).r).F (d.a i);b.d (λ_=>h) i (λ_=>h) (λ_=>h) (λ_=>h) i (λ_ j k=>O<|c ((e.a j).l.l.u k)) λj k=>((I0 f).k (e.b k).l).F (d.a j);
 have A5:Ag n C5:=λa b c=>λd e f g _=>have h:b.k8:=λh i=>((I0 g).k (e.b i).l).F (d.a h);b.d h h h (A3 b a (c ·.s)) (A4 b a (c ·.s)) (λ_ i j k _=>have l:=(e.b i).r.l;have m:=e.a i;open T in f.u (λo p=>have q:j.k8:=λq r=>O<|c ((o.l.t (p.b (l.t r)).l.r).u q.l);have r:j.k7:=(λr s=>
  O<|c ((o.l.t (p.b (l.t s)).r.r).u r.l));j.u q q q r (λs t u _=>have v:u.k9:=λv=>((I2 (u.i v) (k.i s.l)).d.i (p.b (l.t t)).l).l.o (m.t v);u.u v v v v v v v v) r (λ_ s _ t u=>have v:=p.v (l.t s);have w:=v.l.l.l;O<|have x:t.k1:=λx=>((v.l.r.t x.l).d.l.l.i v.r).r.l.f;t.u (λ_=>x) (λy z=>
  (I0 u).o (z.r.r.r.t ((y.a (z.r.l.l.u v.r).l).t w))) (λ_=>x) (λ_=>x) (λ_=>x) (λy z _ A=>((I0 A).i z.r.l).l.l.o y) (λ_ y z=>have A:=v.r.t z;((((v.l.r.t y.l).v (A.r.u A.l).l).t w).l.s.d.l.l.i A.l).l.o w) λy z A B=>have C:=z.r.l.l.u v.r;((((((v.r.t (I2 A B)).u z.l).u v.l.r).u (y.a C.r)).t (y.a C.l)).t w).l.s.d.l.o w) q) (λo p q _=>
  have r:j.k8:=λr s=>O<|c ((o.l.t (p.b (l.t s)).l.r).u r.l);have s:j.k7:=λs t=>O<|c ((o.l.t (p.b (l.t t)).r.r).u s.l);j.u r r r s (λ_ t u v=>have w:=p.v (l.t t);((I2 q (u.i (m.v ((w.r.l.t (I3 u v)).u w.r.r).l))).d.h w.l).l.F m) s (λt u _ v w=>
  have x:=p.v (l.t u);have y:=((I0 q).h x.l).l;have z:=y.P 0 (y.l.t (I0 w)).n.n;O<|have A:k.k9:=λA=>have B:=(t.l.b A).u (t.l.a A);((((((I0 q).k x.l).n.P 0 (z.P 0 z)).e (Er.z (((B.l.r.z B.l.r).z B.r).z ((B.l.r.z Er).z Er)))).t (I0 v)).i x.r).r.l.f;k.u A A A A A A A A) r) (λo p q=>
  have r:j.k8:=λr s=>O<|c ((o.l.t (p.b (l.t s)).l.r).u r.l);have s:j.k10 n:=λs t=>have u:=p.b (l.t s);((((I0 q).k u.r).t (I0 t)).i u.l).r.f;j.u r r r (λ_=>s) (λ_ t u v=>have w:=p.b (l.t t);((I0 q).i ((w.l.t (I3 u v)).u w.r)).r.f) (λ_ u _=>s u) (λ_ t _ u v=>
  have w:=p.v (l.t t);O<|have x:u.k11:=λx y=>have z:=y.r.l.l.u w.r;O<|I7 (q.e (z.r.v x)) ((v.i (y.r.l.r.t (x.b z.l))).e y.r.r.r);have y:u.k12 n:=λy z A=>have B:=z.r.l.l.u w.r;have C:=y.v B.l;((w.l.l.l.a (C.l.v ((y.v (B.r.t (I3 q (A.j C.r)))).u z.r.r).l)).d.h y).o (C.l.t w.l.l.l);have z:u.k5 n:=(λz A B=>
  ((I0 B).i A.r.l).l.l.o z);u.u x x y z z (λA B _=>z A B) (λA B _ C _ _ D=>((D.t (I0 C)).i B.r).l.l.l.d A) λA B _=>y A B) r) (λo p q=>have r:j.k7:=λr s=>O<|c ((o.l.t (p.b (l.t s)).r.r).u r.l);have s:j.k13 n:=λs t=>have u:=p.b (l.t s);((((I0 q).k u.l).t (I0 t)).i u.r).r.f;j.u r r (λ_=>s) r (λ_ t u v=>
  have w:=p.b (l.t t);(I0 q).s ((w.l.t (I3 u v)).u w.r)) r (λ_ t _ u=>have v:=p.v (l.t t);O<|have w:u.k1:=λw=>((v.l.r.t w.l).d.l.l.i v.r).r.l.f;have x:u.k8:=λx y=>have z:=y.r.l.l.u v.r;have A:=z.l.u (I2 (q.i v.l.l.l) (g.i o.l));q.k (u.b.r.l.e (((A.z A).u v.l.l.l).z (y.r.l.r.t (x.b z.r))));u.u (λ_=>w) x (λ_=>w) (λ_=>w) (λ_=>w) (λy z _ A=>
  ((I0 A).i z.r.l).l.l.o y) (λ_ y z=>have A:=v.r.t z;((A.r.u A.l).s.d.l.h (v.l.r.t y.l)).l.l.F A.l) x) λ_ u _=>s u) (λo p q r=>have s:=g.i o.l;open T in have t:j.k4:=λt=>O<|have u:q.k9:=λu=>((I2 (q.i u) s).d.h (p.b (l.t t)).l).o (m.v u);q.u u u u u u u u u;have u:j.k10 n:=(λu v=>
  have w:=p.b (l.t u);(I0 v).s (w.l.v ((I3 q r).t w.r)));j.u (λ_=>t) (λ_=>t) (λ_=>t) (λ_=>u) (λv w x _=>have y:=(p.b (l.t w)).l;have z:q.k14:=λz=>O<|have A:g.k9:=λA=>have B:=(o.l.t z).v A;(B.r.u B.l).r.s.d.l.f;g.u A A A A A A A A;have A:q.k6 n:=(λA B=>
  O<|have C:g.k9:=λC=>have D:=(o.l.t A).v C;((I0 B).i (D.r.u D.l)).r.l.f;g.u C C C C C C C C);q.u (λ_=>z) (λ_=>A) (λB C D=>have E:=I2 (q.i B) s;have F:x.k14:=λF=>O<|have G:k.k9:=λG=>have J:=(v.l.t F).v G;(J.r.u J.l).r.s.d.l.f;k.u G G G G G G G G;have G:x.k6 n:=(λG J=>
  O<|have K:k.k9:=λK=>have L:=(v.l.t G).v K;((I0 J).i (L.r.u L.l)).r.l.f;k.u K K K K K K K K);x.u (λ_=>F) (λ_=>G) (λJ K L=>have M:=B.a (m.t J);have N:=I3 D (L.j M.s);have P:g.k9:=λP=>have Q:=(o.l.t C).v P;O<|have S:k.k9:=λS=>have U:=(v.l.t K).v S;O<|c ((o.l.t C).t ((((y.z y).z (((Q.r.u Q.l).r.v N).t (U.r.u U.l).r)).z ((y.z M).z N)).u (v.l.t K)));k.u S S S S S S S S;g.u P P P P P P P P) (λ_=>F) (λJ _ K=>
  K.k (f.o.e (B.t ((E.t y).z (B.a (m.t J)))))) (λ_=>G) (λJ _ K=>have L:=(E.v (B.a (m.t J))).v (y.t K);((L.r.u L.l).l.r.s.d.i L.l).l.l.f) λ_ J K L=>O<|have M:k.k9:=λM=>have N:=(v.l.t J).v M;(((N.r.u N.l).u (I2 K L)).u y).s.d.l.l.F y;k.u M M M M M M M M) (λ_=>z) (λB _ C=>
  C.k (f.o.e (B.t ((I2 (q.i B) s).z Er)))) (λ_=>A) (λB _ C=>have D:=(I2 (q.i B) s).t C;((D.r.u D.l).l.r.s.d.i D.l).l.l.f) λ_ B C D=>O<|have E:g.k9:=λE=>have F:=(o.l.t B).v E;((F.r.u F.l).u (I2 C D)).s.d.l.l.f;g.u E E E E E E E E) (λ_ w _=>u w) (λ_ v _ w x=>
  have y:=p.a (l.t v);O<|have z:r.k9:=λz=>have A:=((I2 (r.i z) s).u ((I2 (q.i y.l.l) s).t (I3 q r))).s;(w.b.e ((y.r.v z).z (Er.z ((Er.z A).z Er)))).k (R2 (x.j A));r.u z z z z z z z z) λ_=>t) (λo p q r _=>have s:j.k7:=λs t=>O<|c ((o.l.t (p.b (l.t t)).r.r).u s.l);have t:j.k13 n:=(λt u=>
  have v:=p.b (l.t t);((((I0 r).k v.l).t (I0 u)).i v.r).r.f);j.u s s (λ_=>t) s (λ_ u v w=>have x:=p.b (l.t u);(I0 r).s ((x.l.t (I3 v w)).u x.r)) s (λu v _ w x=>have y:=p.v (l.t v);have z:=((I0 q).h y.l).l;have A:=z.P 0 (z.l.t (I0 x)).n.n;O<|have B:k.k9:=(λB=>
  have C:=(u.l.b B).u (u.l.a B);((((((I0 q).k y.l).n.P 0 (A.P 0 A)).e (Er.z (((C.l.r.z C.l.r).z C.r).z ((C.l.r.z Er).z Er)))).t (I0 w)).i y.r).r.l.f);k.u B B B B B B B B) λ_ v _=>t v) (λo p q r s=>have t:=m.v q;open T in O<|have u:r.k15 n:=(λu v w=>
  ((I0 w).i v.r.r).l.l.o u);have v:r.k10 n:=λv w=>O<|have x:g.k9:=λx=>((I0 w).i v.r.l).r.d (((o.l.b x).u (o.l.a x)).r.v v.r.r.r);g.u x x x x x x x x;r.u (λw x=>have y:=x.r.l.r;have z:=x.r.l.l;have A:j.k14:=λA=>have B:=p.v (l.t A);((((y.t (w.a (z.t B.r).r)).d.k (B.l.r.v x.l)).i x.r.r.l).l.h w).F y;have B:j.k13 n:=(λB C=>
  have D:=z.t (p.b (l.t B));O<|I7 (C.e (D.r.v w)) ((s.i (y.t (w.b D.l))).e x.r.r.r));have C:j.k5 n:=(λC D E=>have F:=(z.t (p.b (l.t D))).l;have G:=I2 (E.i t) (k.i C.l);O<|have J:s.k16:=λJ K=>(J.a (y.t (w.a (F.t (G.v K))))).d.l.o (x.r.r.r.t (y.v J));have K:s.k8:=(λK L=>
  (K.a (y.t (w.b (F.t (G.v L))))).d.r.f);s.u J K J J J (λL M=>(L.b (y.t (w.b (F.t (G.v M))))).d.r.f) (λL M=>have N:=L.a (y.t (w.a (F.t (G.v M))));((N.r.l.u N.l.l).r.s.d.i N.l.l).l.f) K);j.u (λ_=>A) (λD E F=>have G:=p.v (l.t E);have J:=w.v (z.t G.r).l;((q.v (m.t (I2 F (k.i (((q.v (m.t ((y.t J.l).v (y.t J.r)))).u D.l).v ((((y.t J.l).t t).v y).t (w.a (z.t G.r).r))))))).u G.l).l.d.l.l.f) (λ_=>B) (λ_=>A) C (λD E _=>C D E) (λD E _ F G=>
  have J:=p.v (l.t E);O<|have K:F.k8:=λK L=>have M:=(L.r.l.l.u J.r).u z;O<|c (o.l.t (((M.s.z ((y.u ((K.v M.l).t w).l).u L.r.l.r)).z ((M.l.s.z J.l.l.l.l).z (I3 s (G.j J.l.l.l.l.s)))).u D.l));have L:F.k5 n:=λL M N=>((I0 N).i M.r.l).l.l.o L;F.u K K K L L (λM N _=>L M N) (λM N _ P _ _ Q=>
  ((Q.t (I0 P)).i N.r).l.l.l.d M) K) λ_ E _=>B E) (λw x y _=>have z:=x.r.r;have A:=x.r.l.r;have B:=x.r.l.l;have C:j.k4:=λC=>(I0 s).o (z.r.t (A.v ((A.t (w.a (B.t (p.b (l.t C))).l)).t t)));have D:j.k10 n:=λD E=>have F:=B.t (p.b (l.t D));O<|I7 (E.e (F.l.v w)) ((s.i (A.t (w.b F.r))).e z.r);j.u (λ_=>C) (λ_=>C) (λ_=>C) (λ_=>D) (λE F G=>
  have J:=(I2 (G.i t) (k.i E.l)).u (B.t (p.b (l.t F))).l;have K:=(J.s.z J.s).v B;y.k ((f.b.e p).l.e ((K.z K).z (((B.t (I2 y (G.i (m.v (q.t ((J.z Er).t z.l)))))).u x.l).v ((Er.z J.s).t z.l))))) (λ_ F _=>D F) (λE F _ G J=>have K:=p.v (l.t F);O<|have L:G.k8:=(λL M=>
  have N:=(M.r.l.l.u K.r).u B;O<|c (o.l.t (((N.s.z ((A.u ((L.v N.l).t w).l).u M.r.l.r)).z ((N.l.s.z K.l.l.l.l).z (I3 s (J.j K.l.l.l.l.s)))).u E.l)));have M:G.k5 n:=λM N P=>((I0 P).i N.r.l).l.l.o M;G.u L L L M M (λN P _=>M N P) (λN P _ Q _ _ S=>
  ((S.t (I0 Q)).i P.r).l.l.l.d N) L) λ_=>C) u (λ_=>v) (λw x _=>u w x) (λ_ x _=>v x) (λw x _ y _ _ z=>((z.t (I0 y)).i x.r).l.l.l.d w) λw x _=>u w x) λo p q r=>O<|have s:j.k1:=λs=>((I2 q r).t (p.a (l.t s))).d.l.l.F m;have t:j.k8:=(λt u=>
  O<|c ((o.l.t (p.b (l.t u)).l.r).u t.l));j.u (λ_=>s) t (λ_=>s) (λ_=>s) (λ_=>s) (λ_ u _ v=>have w:=p.b (l.t u);((((I0 r).k w.r).t (I0 v)).i w.l).r.f) (λ_ u v=>(((I2 q r).t (p.a (l.t u))).a (m.t v)).s.d.l.l.f) t) (λi j _ k=>have l:=((I0 k).i (e.b j)).r;(((l.l.t (I0 f)).k (e.a j)).n.n.P 0 l.r).d (Er.z (d.a i))) h;
 have A6:Ag n C6:=λa b c=>λd e f g=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) (A4 b a (c ·.s)) (A5 b a (c ·.s)) (λh _ i=>have j:=(d.a h).r.l.r;O<|c (f.t ((j.z j).u i))) λh i j _ k=>((k.t (I0 j)).P 0 ((((k.z.l.i (e.a i)).r.P 0 k.z.r.l.r.n).e (Er.z (d.a h).s)).t (I0 g))).d (Er.z (e.b i));
 have A7:Ag n C7:=λa b c=>λ_ d=>O<|have e:b.k4:=λe=>O<|c (d.b e).l.l;b.d (λ_=>e) (λ_=>e) (λ_=>e) (A3 b a (c ·.s)) (A4 b a (c ·.s)) (A5 b a (c ·.s)) (A6 b a (c ·.s)) λ_=>e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c) (A6 a b c) (A7 a b c)
def L2(I0:S0 n)(I1:U n)(I2:S2 n):S2 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>have d:a.k14:=λd=>O<|have e:b.k9:=λe=>((d.b e).u (d.a e)).r.s.d.l.f;b.d e e e e e e e e;have e:a.k6 n:=λe f=>O<|have g:b.k9:=λg=>((I0 f).i ((e.b g).u (e.a g))).r.l.f;b.d g g g g g g g g;a.d (λ_=>d) (λ_=>e) (λf g _=>
  have h:b.k9:=λh=>O<|c (f.l.t ((g.b h).u (g.a h)).l.r);b.d h h h h h h h h) (λ_=>d) (λf g h i=>have j:=f.l;have k:b.k9:=(λk=>have l:=(g.b k).u (g.a k);have m:=l.l;have o:=l.r;open T in O<|h.u (λp q=>have r:=j.t q;have s:i.k8:=λs t=>have u:=(r.b (j.t t)).l;u.r.d.o ((((m.v u.l).t o).t s).l.v p);have t:i.k17 n:=(λt u v=>
  have w:=r.v (j.t u);have x:=(((m.v w.l.l.l).t o).t t).l;(((p.v (x.t (I2 (v.i (o.t t)) (h.i x)))).u w.r.l).l.d.h m).o p);i.u s s s t t (λu v=>have w:=(r.b (j.t v)).r.r;((p.v (((m.v (h.q I1 (i.i (u.t ((w.s.z w.s).u p))))).t o).t u).l).u w).s.d.l.f) (λu v w=>
  have x:=m.a (r.a (j.t v)).l.l;have y:=((u.a (o.v w)).u x).t p;(((y.r.u y.l).l.r.s.d.h (x.v p)).i y.l).l.l.f) s) (λp q r _=>have s:=j.t q;have t:i.k8:=λt u=>have v:=(s.b (j.t u)).l;v.r.d.o ((((m.v v.l).t o).t t).l.v p);have u:i.k7:=(λu v=>
  have w:=(s.b (j.t v)).r.r;((p.v (((m.v (h.q I1 (i.i (u.t ((w.s.z w.s).u p))))).t o).t u).l).u w).s.d.l.f);i.u t t t u (λv w _ x=>have y:=s.v (j.t w);(((((I0 r).h y.l).l.h (o.t v)).t (I0 x)).i y.r.r).l.f) u (λv _ w=>(v.a (o.v w)).s.d.r.l.r.f) t) (λp q r=>
  have s:=j.t q;have t:i.k8:=λt u=>have v:=(s.b (j.t u)).l;v.r.d.o ((((m.v v.l).t o).t t).l.v p);have u:i.k17 n:=λu v w=>have x:=s.v (j.t v);have y:=(((m.v x.l.l.l).t o).t u).l;(((p.v (y.t (I2 (w.i (o.t u)) (h.i y)))).u x.r.l).l.d.h m).o p;i.u t t t u u (λ_ v _ w=>
  have x:=s.b (j.t v);(((I0 w).i x.l).r.t (I0 r)).s x.r) (λv w x=>have y:=m.a (s.a (j.t w)).l.l;have z:=((v.a (o.v x)).u y).t p;(((z.r.u z.l).l.r.s.d.h (y.v p)).i z.l).l.l.f) t) (λp q r=>have s:=j.t q;have t:i.k7:=λt u=>have v:=(s.b (j.t u)).r.r;((p.v (((m.v (h.q I1 (i.i (t.t ((v.s.z v.s).u p))))).t o).t t).l).u v).s.d.l.f;have u:i.k13 n:=(λu v=>
  have w:=s.b (j.t u);(((I0 v).i w.r).r.t (I0 r)).s w.l);i.u t t (λ_=>u) t (λv w x=>(I0 x).F (I2 (x.i (o.t v)) (h.i (((m.v (s.a (j.t w)).l.l).t o).t v).l))) t (λv w x=>have y:=m.a (s.a (j.t w)).l.l;have z:=((v.a (o.v x)).u y).t p;(((z.r.u z.l).l.r.s.d.h (y.v p)).i z.l).l.l.f) λ_ w _=>u w) (λp q r s=>
  have t:=j.t q;have u:i.k3:=λu v=>have w:=t.v (j.t v);((I0 r).k w.r.l).o ((((m.v w.l.l.l).t o).t u).l.v p);have v:i.k6 n:=λv w=>have x:=t.v (j.t v);(((((I0 s).h x.r.r).t (I0 w)).i x.l).l.l.h m).o p;have w:i.k17 n:=λw x y=>(I0 y).F (I2 (y.i (o.t w)) (h.i (((m.v (t.a (j.t x)).l.l).t o).t w).l));i.u u (λ_=>v) u w w (λ_=>v) (λx y z=>
  have A:=m.a (t.a (j.t y)).l.l;have B:=((x.a (o.v z)).u A).t p;(((B.r.u B.l).l.r.s.d.h (A.v p)).i B.l).l.l.f) λx y z A=>have B:=t.v (j.t y);((((I0 r).k B.r.l).h ((x.v (o.v (I2 z A))).u B.l).l).h m).o p) (λp q r s _=>have t:=j.t q;have u:i.k7:=(λu v=>
  have w:=(t.b (j.t v)).r.r;((p.v (((m.v (h.q I1 (i.i (u.t ((w.s.z w.s).u p))))).t o).t u).l).u w).s.d.l.f);have v:i.k13 n:=λv w=>have x:=t.b (j.t v);((((I0 s).k x.l).t (I0 w)).i x.r).r.f;i.u u u (λ_=>v) u (λw x _ y=>have z:=t.v (j.t x);(((((I0 r).h z.l).l.h (o.t w)).t (I0 y)).i z.r.r).l.f) u (λw _ x=>
  (w.a (o.v x)).s.d.r.l.r.f) λ_ x _=>v x) (λp _ q=>((m.a q).s.d.h p).r.l.r.f) λp q r s=>have t:=j.t q;O<|have u:i.k8:=λu v=>have w:=(t.b (j.t v)).l;w.r.d.o ((((m.v w.l).t o).t u).l.v p);have v:i.k17 n:=λv w x=>have y:=t.v (j.t w);((I0 x).i y.r.l).r.o ((p.a (m.a ((I2 r s).t y.l))).t (o.t v));i.u u u u v v (λ_ w _ x=>
  have y:=t.b (j.t w);(((I0 x).i y.l).r.t (I0 s)).s y.r) (λw _ x=>(w.a (o.v x)).s.d.r.l.r.f) u);b.d k k k k k k k k) (λ_=>e) (λ_ f _ g h=>O<|have i:g.k1:=λi=>O<|have j:b.k9:=λj=>(((f.b j).d.i (f.a j)).r.h i.l).l.f;b.d j j j j j j j j;g.u (λ_=>i) (λj k=>
  O<|have l:b.k9:=λl=>(I0 h).o (k.r.r.r.t (j.a ((k.r.l.l.t (f.b l)).u (f.a l)).l));b.d l l l l l l l l) (λ_=>i) (λ_=>i) (λ_=>i) (λj k _ l=>((I0 l).i k.r.l).l.l.o j) (λj k _ l _ _ m=>((m.t (I0 l)).i k.r).l.l.l.d j) λj k _ l=>((I0 l).i k.r.r).l.l.o j) λ_ f g h=>
  O<|have i:b.k9:=λi=>(((f.b i).u (f.a i)).u (I2 g h)).s.d.l.l.f;b.d i i i i i i i i
def L3(I0:S0 n)(J1:U (succ n))(I2:S2 n)(I3:S3 n):S3 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>open T in a.d (λd e=>have f:b.k1:=λf=>O<|c (e.a f).l.l;have g:b.k4:=λg=>O<|c (e.b g).l.l;b.d (λ_=>f) (λ_=>g) (λ_=>f) (λ_=>f) (λ_=>f) (λh i=>have j:=(e.b i).r.r;O<|c (b.q J1 (a.i (d.t ((j.z j).u h)))).s) (λ_ h i=>
  O<|c ((e.a h).l.l.u i)) λ_=>g) (λd e f _=>open T in have g:b.k4:=λg=>O<|c (e.b g).l.l;have h:b.k7:=λh i=>have j:=(e.b i).r.r;O<|c (b.q J1 (a.i (d.t ((j.z j).u h)))).s;b.d (λ_=>g) (λ_=>g) (λ_=>g) h (λ_ i j k=>have l:=e.v i;have m:=((l.r.l.t (I3 j k)).u l.r.r).l;have o:=l.l;have p:f.k8:=(λp q=>
  (m.t q).d.r.l.r.F p.l);have q:f.k7:=λq r=>(m.t r).d.r.r.r.F q.l;f.u p p p q (λr s t _=>have u:=I3 f (t.j (r.l.v m));have v:=m.t s;have w:t.k4:=λw=>(((o.a (u.t (v.b (r.l.t w)).l)).u u).t o).l.d.l.f;have x:t.k5 n:=λx y z=>have A:=o.v x;((((I2 (z.i (u.v (o.t (Er.z (A.r.u A.l))))) (k.i A.r)).u (v.b (r.l.t y)).l).u u).t o).l.d.l.f;t.u (λ_=>w) (λ_=>w) (λ_=>w) x x (λy z _=>x y z) (λy z=>
  have A:=o.a y;(((o.a (v.a (r.l.t z)).l.l).u (A.l.a A.r).r).s.d.l.h A.l).l.f) λ_=>w) q (λr s t u v=>have w:=o.a t;have x:=r.l.v (m.t s);have y:=x.l.l.l;O<|have z:u.k4:=λz=>(((w.t (y.a (z.r.l.l.u x.r).l)).t y).l.d.i w).l.f;have A:u.k18 n:=(λA B C=>
  ((((w.t ((y.a A).t (B.r.r.r.v (I3 v (C.j (y.a A).s))))).u B.r.l).l.d.l.h y).i w).l.f);u.u (λ_=>z) (λ_=>z) (λ_=>z) A (λB C D=>((((I3 v (D.j (y.a B).s)).d.i C.r.l).r.h (x.l.r.t C.l)).l.i x.r).r.f) (λB C _=>A B C) (λB _ C=>have D:=w.t (y.a B);((((x.r.t C).l.u (D.l.a D.r).r).s.d.r.i w).l.h D.l).l.f) λ_=>z) p) h (λ_ i _ j k=>
  have l:=e.b i;have m:=e.a i;O<|have o:j.k3:=λo p=>((((I2 f (k.i (p.r.l.r.t (o.a (p.r.l.l.u l).r)))).d.k m).h p.l).l.i l).l.l.f;have p:j.k5 n:=λp q r=>((I0 r).i q.r.l).l.l.o p;j.u o (λq r=>have s:=r.r.l.l.u l;((I0 k).h (r.r.r.r.t ((q.a s.l).t ((I2 f (k.i (r.r.l.r.t (q.a s.r)))).t m)))).l.l.f) o p p (λq r _=>p q r) (λq r _ s _ _ t=>
  ((t.t (I0 s)).i r.r).l.l.l.d q) λq r _ s=>have t:=r.r.l.l.u l;((((m.v (I3 f (s.j (q.a t.r)))).u r.r.r).l.l.t q).l.d.h ((q.a t.l).t ((I2 f (k.i (r.r.l.r.t (q.a t.r)))).t m))).l.l.f) λ_=>g) (λ_ d e=>have f:b.k1:=λf=>O<|c (d.a f).l.l;have g:b.k4:=(λg=>
  O<|c (d.b g).l.l);b.d (λ_=>f) (λ_=>g) (λ_=>f) (λ_=>f) (λ_=>f) (λ_ h _ i=>((((I0 e).k (d.b h).r).t (I0 i)).i (d.b h).l).r.f) (λ_ h i=>O<|c ((d.a h).l.l.u i)) λ_=>g) (λd e f=>have g:b.k1:=λg=>O<|c (e.a g).l.l;have h:b.k7:=λh i=>have j:=(e.b i).r.r;O<|c (b.q J1 (a.i (d.t ((j.z j).u h)))).s;b.d (λ_=>g) h (λ_=>g) (λ_=>g) (λ_=>g) h (λ_ i j=>
  O<|c ((e.a i).l.l.u j)) λ_ i _ j=>((((I0 f).k (e.b i).l).t (I0 j)).i (e.b i).r).r.f) (λ_ d e f=>have g:=I3 e f;open T in have h:b.k1:=λh=>O<|c (d.a h).l.l;b.d (λ_=>h) (λ_ i j _=>have k:=d.v i;have l:=k.r.l.a (g.t k.r.r);have m:=k.l;have o:j.k8:=(λo p=>
  (l.t p).d.r.l.r.F o.l);have p:j.k7:=λp q=>(l.t q).d.r.r.r.F p.l;j.u o o o p (λq r s _=>have t:=I3 j (s.j (q.l.v l));have u:=l.t r;have v:s.k4:=λv=>(((m.t (t.t (u.b (q.l.t v)).l)).l.u t).u m).l.d.l.f;have w:s.k5 n:=λw x y=>have z:=m.t w;((((I2 (y.i (t.v (m.v (Er.z (z.r.u z.l))))) (f.i z.r)).u (u.b (q.l.t x)).l).u t).u m).l.d.l.f;s.u (λ_=>v) (λ_=>v) (λ_=>v) w w (λx y _=>w x y) (λx y=>
  have z:=(m.t x).l;(((m.t (u.a (q.l.t y)).l.l).l.u (z.l.a z.r).r).s.d.l.h z.l).l.f) λ_=>v) p (λq r s t u=>have v:=(m.t s).l;have w:=q.l.v (l.t r);have x:=w.l.l.l;O<|have y:t.k4:=λy=>(((v.t (x.a (y.r.l.l.u w.r).l)).t x).l.d.i v).l.f;have z:t.k18 n:=(λz A B=>
  ((((v.t ((x.a z).t (A.r.r.r.v (I3 u (B.j (x.a z).s))))).u A.r.l).l.d.l.h x).i v).l.f);t.u (λ_=>y) (λ_=>y) (λ_=>y) z (λA B C=>((((I3 u (C.j (x.a A).s)).d.i B.r.l).r.h (w.l.r.t B.l)).l.i w.r).r.f) (λA B _=>z A B) (λA _ B=>have C:=v.t (x.a A);((((w.r.t B).l.u (C.l.a C.r).r).s.d.r.i v).l.h C.l).l.f) λ_=>y) o) (λ_=>h) (λ_=>h) (λ_=>h) (λ_ i _ j=>
  (I0 j).s ((d.b i).l.v (g.t (d.b i).r))) (λ_ i j=>O<|c ((d.a i).l.l.u j)) λ_ i _ j=>(I0 j).s ((d.b i).r.v (g.v (d.b i).l))) (λd e f g _=>have h:b.k7:=λh i=>have j:=(e.b i).r.r;O<|c (b.q J1 (a.i (d.t ((j.z j).u h)))).s;have i:b.k13 n:=(λi j=>
  ((((I0 g).k (e.b i).l).t (I0 j)).i (e.b i).r).r.f);b.d h h (λ_=>i) h (λ_ j k l=>(I0 g).s (((e.b j).l.t (I3 k l)).u (e.b j).r)) h (λ_ j _ k l=>have m:=e.v j;O<|have o:k.k8:=λo p=>have q:=p.r.l.l.u m.r;have r:=o.v q.r;have s:=p.r.l.r.t r.l;have t:=o.u ((I2 f (l.i s)).t (m.l.t (((m.l.v (I3 f (g.j (r.r.v r.l)))).u q.l).t o)));f.k (k.b.r.l.e ((t.z t).z s));have p:k.k5 n:=(λp q r=>
  ((I0 r).i q.r.l).l.l.o p);k.u o o o p p (λq r _=>p q r) (λq r _ s _ _ t=>((t.t (I0 s)).i r.r).l.l.l.d q) o) λ_ k _=>i k) (λ_ d e f g=>open T in O<|have h:b.k1:=λh=>O<|c (e.t (d.a h).l.l);b.d (λ_=>h) (λ_ i j _=>have k:=d.b i;have l:=d.a i;have m:f.k3:=(λm o=>
  ((((I2 j (g.i (o.r.l.r.t (m.a (o.r.l.l.t k).r)))).d.i l).r.h o.l).l.h k).l.f);have o:f.k5 n:=λo p q=>((I0 q).i p.r.l).l.l.o o;f.u m (λp q=>have r:=q.r.l.l.t k;((I0 g).h (q.r.r.r.t ((p.a r.l).t ((I2 j (g.i (q.r.l.r.t (p.a r.r)))).u l)))).l.l.f) m o o (λp q _=>o p q) (λp q _ r _ _ s=>
  ((s.t (I0 r)).i q.r).l.l.l.d p) λp q _ r=>have s:=q.r.l.l.t k;((((l.t (I3 j (r.j (p.a s.r)))).u q.r.r).l.l.t p).l.d.h ((p.a s.l).t ((I2 j (g.i (q.r.l.r.t (p.a s.r)))).u l))).l.l.f) (λ_=>h) (λ_=>h) (λ_=>h) (λ_ i j k _=>have l:=d.v i;have m:f.k8:=(λm o=>
  have p:=o.r.l.l.t l.r;have q:=m.v p.r;have r:=o.r.l.r.t q.l;have s:=m.t (((((l.l.t (I3 j (k.j (q.r.v q.l)))).u p.l).t m).v l.l).u (I2 j (g.i r)));j.k (f.b.r.l.e ((s.z s).z r)));have o:f.k5 n:=λo p q=>((I0 q).i p.r.l).l.l.o o;f.u m m m o o (λp q _=>o p q) (λp q _ r _ _ s=>
  ((s.t (I0 r)).i q.r).l.l.l.d p) m) (λ_ i j=>O<|c (e.t ((d.a i).l.l.u j))) λ_ i j k=>have l:=d.b i;have m:=(I2 j k).u (d.a i);O<|have o:f.k1:=λo=>(o.l.d.l.l.h l).l.s m;have p:f.k8:=λp q=>have r:=q.r.l.l.t l;((I0 k).h (r.r.v p)).d (p.b r.l);f.u (λ_=>o) p (λ_=>o) (λ_=>o) (λ_=>o) (λq r _ s=>
  ((I0 s).i r.r.l).l.l.o q) (λ_ q r=>(((l.a r).s.d.l.k m).h q.l).l.l.f) p) λ_ d e f=>O<|have g:b.k4:=λg=>O<|c (d.b g).l.l;have h:b.k10 n:=λh i=>((((I0 f).k (d.b h).r).t (I0 i)).i (d.b h).l).r.f;b.d (λ_=>g) (λ_=>g) (λ_=>g) (λ_=>h) (λ_ i j k=>
  ((I0 f).i (((d.b i).l.t (I3 j k)).u (d.b i).r)).r.f) (λ_ j _=>h j) (λ_ i _ j=>have k:=d.b i;have l:=(I2 e f).t (d.a i);O<|have m:j.k1:=λm=>(m.l.d.l.l.i k).l.l.s l;have o:j.k8:=λo p=>have q:=p.r.l.l.u k;((I0 f).h (q.r.v o)).d (o.b q.l);j.u (λ_=>m) o (λ_=>m) (λ_=>m) (λ_=>m) (λp q _ r=>
  ((I0 r).i q.r.l).l.l.o p) (λ_ p q=>(((k.t q).l.s.d.l.k l).h p.l).l.l.f) o) λ_=>g
def L4(I0:S0 n)(I2:S2 n)(J2:S2 (succ n))(I3:S3 n):S4 (succ n):=λ_ _ _ _ _ _=>λ_ a=>Eb λb=>have c:a.k14:=λc=>(c.l.b c.r).d.l.f;have d:a.k6 n:=λd e=>((I0 e).k (d.l.v d.r)).l.f;a.d (λ_=>c) (λ_=>d) (λe f _=>b (e.l.u (f.l.a f.r).r)) (λ_=>c) (λe f g h=>
  have i:=e.l;have j:=f.l.a f.r;have k:=j.t (I3 g h);have l:=f.l.b f.r;have m:=k.u l;open T in have o:h.k19 n:=λo p=>(I0 p).d ((I2 (p.i k.s) (g.i (m.t o).l)).v (m.t o).l);h.u (λp q=>have r:=i.t q;have s:=(m.t p).l;have t:g.k8:=λt u=>(r.b (i.t u)).l.r.s.d.o (s.v t);have u:g.k7:=(λu v=>
  (r.b (i.t v)).r.r.s.d.o (s.v u));g.u t t t u (λv w x=>((I0 x).i (r.b (i.t w)).l).r.o (s.v v)) u (λv w=>((m.t (l.t (r.a (i.t w)).l.l)).l.s.d.h v).r.l.r.f) t) (λp q r _=>have s:=i.t q;have t:g.k8:=λt u=>(s.b (i.t u)).l.r.s.d.o ((m.t p).l.v t);have u:g.k7:=(λu v=>
  (s.b (i.t v)).r.r.s.d.o ((m.t p).l.v u));g.u t t t u (λv w x y=>have z:=s.v (i.t w);((v.a ((m.t (l.t (I2 r (h.i (l.t ((z.r.l.t (I3 x y)).u z.r.r).l))))).t z.l).l).d.i j).l.o v) u (λv _ w=>((j.t w).l.s.d.h v).r.l.r.f) t) (λp q r=>have s:=i.t q;have t:g.k8:=(λt u=>
  (s.b (i.t u)).l.r.s.d.o ((m.t p).l.v t));have u:g.k10 n:=λu v=>have w:=s.b (i.t u);((((I0 r).k w.r).t (I0 v)).i w.l).r.f;g.u t t t (λ_=>u) (λ_ v w x=>have y:=s.b (i.t v);((I0 r).i ((y.l.t (I3 w x)).u y.r)).r.f) (λ_ w _=>u w) (λv w=>((m.t (l.t (s.a (i.t w)).l.l)).l.s.d.h v).r.l.r.f) t) (λp _=>o p) (λp _=>o p) (λp _ _=>o p) (λp _ q=>
  ((m.t (l.t q)).l.s.d.k (m.t p).l).l.r.f) λp q r s=>have t:=i.t q;O<|have u:g.k16:=λu v=>((u.a (m.t (l.t ((I2 r s).t (t.a (i.t v))))).l).d.i j).l.o u;have v:g.k8:=λv w=>(t.b (i.t w)).l.r.s.d.o ((m.t p).l.v v);g.u u v u u u (λw x _ y=>((I0 y).i (t.b (i.t x)).l).r.o ((m.t p).l.v w)) (λw x=>
  have y:=w.a (m.t (l.t ((I2 r s).t (t.a (i.t x))))).l;((y.r.u y.l).l.r.s.d.i y.l).l.l.f) v) (λ_=>d) (λe f g h=>have i:=a.i (Er.z (e.r.u e.l));have j:=f.r.s;O<|have k:h.k1:=λk=>k.l.d.l.l.s (f.r.v f.l);have l:h.k20 n:=λl m o=>((e.l.v (J2 i (o.i (j.z j)).w)).t g).l.s.d.r.o (m.r.l.r.t (l.a ((m.r.l.l.u f.r).t f.l).l));h.u (λ_=>k) l (λ_=>k) (λ_=>k) (λ_=>k) (λm o p=>
  have q:=(e.l.v (J2 i (p.i (j.z j)).w)).t g;((((q.l.t (q.r.u q.l).l.r).t m).l.u o.r.r.r).s.d.l.h m).F o.r.r.r) (λ_ m o=>have p:=f.l.v (f.r.t o);(((m.l.v p.r).u p.l).l.l.s.d.l.i p.l).l.l.f) l) λ_ e f g=>((I2 f g).d.h (e.l.v e.r)).l.f
def L5(I0:S0 n)(I2:S2 n)(J2:S2 (succ n))(I4:S4 n):S5 (succ n):=λ_ _ _ _ _ _=>λa b=>Zt λc=>open T in have d:b.k7:=λd e=>have f:=(c.k e.r).r;(f.P 0 f).F d;have e:b.k8:=λe f=>have g:=(c.h f.r).r;(g.P 0 g).F e;b.d d d e d (λf _ g _=>have h:a.k14:=(λh=>
  ((f.a h).b (f.b h)).d.l.f);have i:a.k6 n:=λi j=>((I0 j).k ((f.a i).v (f.b i))).l.f;a.d (λ_=>h) (λ_=>i) (λ_ j k=>have l:=f.a j;have m:=l.v (f.b j);have o:=m.l.r;have p:g.k1:=λp=>have q:=l.v p;(I4 g ((k.i q.r).j (o.v q.l.l))).d.o (m.r.v q.r);have q:g.k6 n:=(λq r=>
  ((((I0 k).k (m.r.v (l.b q))).l.t (I0 r)).i (l.a q)).l.d o);g.u (λ_=>p) (λ_=>q) (λ_=>p) (λ_=>p) (λ_=>p) (λ_=>q) (λ_ r s=>O<|have t:k.k9:=λt=>(I4 g ((k.i t).j (o.v ((l.a r).l.t (s.s.z s.s))))).d.o (m.r.v t);k.u t t t t t t t t) λ_ r s t=>
  (((I0 k).h (m.r.v (l.b r))).l.h ((I2 s t).u (l.a r))).d o) (λ_=>h) (λj _ k=>k.k (a.a.e (j.t ((J2 (a.i j) b).z Er)))) (λ_=>i) (λj _ k=>have l:=(J2 (a.i j) b).t k;((l.r.u l.l).l.r.s.d.i l.l).l.l.f) λ_ j k l=>((I2 k l).d.h ((f.a j).v (f.b j))).l.f) d (λf=>
  O<|have g:a.k14:=λg=>((f.b g).r.l.u (f.a g).r).l.d.l.f;have h:a.k6 n:=λh i=>((I0 i).i (f.a h)).r.l.d (f.b h).r.l;a.d (λ_=>g) (λ_=>h) (λ_ i j=>have k:=f.v i;have l:=((I0 j).i k.r.r).l.l;(l.P 0 l).F (k.r.l.r.v (k.l.l.r.u k.l.l.l))) (λ_=>g) (λi _ j=>
  j.k (a.a.e (i.t ((J2 (a.i i) b).z Er)))) (λ_=>h) (λi j k=>have l:=(J2 (a.i i) b).t k;have m:=(f.a j).l.l.l;(((l.r.u m).u (l.l.u m)).l.r.s.d.i l.l).l.l.f) λ_ i j k=>(((f.b i).l.l.t (I2 j k)).u (f.a i)).l.d.l.l.f) e
def L6(I0:S0 n)(J0:S0 (succ n))(J3:S3 (succ n)):S6 (succ n):=λ_ _ _ _ _=>λa b=>Zt λc=>have d:b.k8:=λd e=>(((c.k e).l.r.i d.l).t (J0 a)).r.f;have e:b.k7:=λe f=>(((J0 a).r.u c).k f).r.r.F e.l;b.d d d d e (λf g h=>((c.k g).l.i (J3 a (h.j f.l.s).w)).r.f) e (λf g _ h=>
  have i:=((J0 a).r.u c).e g;O<|have j:h.k11:=λj k=>have l:=(i.r.i k.r.l.l).l;have m:=(l.h j).n.n;((i.r.P 0 m).P 0 ((l.P 0 i.l.l.l.l.n.n).P 0 m)).d ((k.r.l.s.z (Er.z k.r.r.r.s)).u f.l);have k:h.k15 n:=λk l m=>((I0 m).i l.r.r).l.l.o k;have l:h.k18 n:=(λl m o=>
  ((I0 o).i m.r.l).l.l.o l);h.u j j k l (λm o _=>k m o) (λm o _=>l m o) (λm o _ p _ _ q=>((q.t (I0 p)).i o.r).l.l.l.d m) λm o _=>k m o) d
def L7(I0:S0 n)(I2:S2 n)(J2:S2 (succ n))(J4:S4 (succ n))(I5:S5 n):S7 (succ n):=λ_ _ _ _=>λa b=>have c:a.k14:=λc=>O<|have d:b.k9:=λd=>((c.b d).u (c.a d)).r.s.d.l.f;b.d d d d d d d d d;have d:a.k6 n:=λd e=>O<|have f:b.k9:=λf=>((I0 e).i ((d.b f).u (d.a f))).r.l.f;b.d f f f f f f f f;have e:a.k21 n:=(λe f g=>
  have h:=J2 (a.i e) b;O<|have i:g.k14:=λi=>((h.a i).b (h.b i)).d.l.f;have j:g.k6 n:=λj k=>((I0 k).k ((h.a j).v (h.b j))).l.f;g.u (λ_=>i) (λ_=>j) (λk l _=>have m:b.k9:=λm=>(((f.b m).u (f.a m)).r.d.h k).F ((h.a l).a (h.b l)).r;b.d m m m m m m m m) (λ_=>i) (λk _ l=>
  l.k (g.a.e (k.t ((J4 b ((g.i k).j h).w).z Er)))) (λ_=>j) (λk _ l=>have m:=(J4 b ((g.i k).j h).w).t l;((m.r.u m.l).l.r.s.d.i m.l).l.l.f) λ_ k l m=>((I2 l m).d.h ((h.a k).v (h.b k))).l.f);a.d (λ_=>c) (λ_=>d) e (λ_=>c) (λf g _=>e f g) (λ_=>d) (λf _ g=>
  have h:=J2 (a.i f) b;((h.r.u h.l).l.r.s.d.i (h.l.t g.l)).l.l.f) λf _ g h=>(((I0 g).i (I2 g h)).l.t (I5 g (h.j (J2 (a.i f) b)))).f
theorem all (n:Nat):S0 n∧U n∧S2 n∧S3 n∧S4 n∧S5 n∧S6 n∧S7 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ _ h=>O h.z,λ_ _ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n I.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.2.2.2;have J2:=@L2 n I.1 I.2.1 I.2.2.1;have J3:=@L3 n I.1 J1 I.2.2.1 I.2.2.2.1;have J4:=@L4 n I.1 I.2.2.1 J2 I.2.2.2.1;have J5:=@L5 n I.1 I.2.2.1 J2 I.2.2.2.2.1;have J6:=@L6 n I.1 J0 J3;have J7:=@L7 n I.1 I.2.2.1 J2 J4 I.2.2.2.2.2.1;⟨J0,J1,J2,J3,J4,J5,J6,J7⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True b b o→A n True a a x→A n True x y z→A n True a b u→A n True y b v→A n True u v s→A n True z s t→A n True o t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2.1;have I5:=(all n).2.2.2.2.2.1;have I6:=(all n).2.2.2.2.2.2.1;have I7:=(all n).2.2.2.2.2.2.2;λa b c d e f g h=>
  Eb λi=>a.y (λj=>have k:=h.i j;have l:=h.i j;b.y (λm=>c.y (λo=>have p:=o.t (m.z Er);d.y (λq=>open T in e.y (λr=>f.y (λs=>g.y (λt=>i ((k.j (t.t (p.z (s.t (q.z r))))).v I1 R0).s) λt=>have u:t.k8:=λu v=>have w:=o.v u;(m.b (w.l.t (w.r.v (r.a (s.b v))))).d.o (w.l.v m);have v:t.k5 n:=(λv w x=>
  (I0 x).d ((r.a (s.b w)).v (o.b v)));t.u u u u v v (λw x _=>v w x) (λw x _ y z=>have A:=m.v (o.a w);have B:=(A.l.a A.r).r;have C:=A.l.b (q.a (s.a x));((B.t (I2 (z.i C) (y.i B))).d.h ((A.l.b A.r).v C)).F B) u) λs=>have t:s.k8:=λt u=>have v:=q.v t;(v.l.t (v.r.v (r.b u))).d.l.r.F v.l;have u:s.k7:=(λu v=>
  have w:=q.v u;(w.l.t (w.r.v (r.b v))).d.r.r.F w.l);s.u t t t u (λv w x y=>have z:=q.a v;have A:=z.t ((q.b v).v (r.b w));have B:=I3 x y;have C:x.k1:=λC=>(A.a (z.t C)).d.l.l.f;have D:x.k4:=λD=>(B.t (A.b (z.t D))).d.l.l.f;x.u (λ_=>C) (λ_=>D) (λ_=>C) (λ_=>C) (λ_=>C) (λE F G=>
  ((I2 (x.i E) (G.i (((Er.z B).u A).t z))).d.k (B.t (A.b (z.t F)))).r.f) (λ_ E F=>((A.a (z.t E)).a F).s.d.l.l.f) λ_=>D) u (λv w _ x=>O<|have y:x.k8:=λy z=>(y.a ((z.r.l.l.u (r.b w)).t (q.b v)).l).d.l.o y;have z:x.k5 n:=λz A B=>((I0 B).i A.r.l).l.l.o z;x.u y y y z z (λA B _=>z A B) (λA _ B=>
  (((q.b v).a ((r.b w).t B)).s.d.l.l.h A).r.l.r.f) y) t) λr=>f.y (λs=>g.y (λt=>i ((k.j (t.t (p.z (s.t (q.z Er))))).v I1 (R2 r)).s) λt=>have u:t.k14:=λu=>((I0 r).k (s.b u)).l.F (q.b (s.a u));have v:t.k6 n:=λv w=>(((I0 r).k (s.b v)).l.t (I0 w)).s ((s.a v).v q);have w:t.k21 n:=(λw x y=>
  have z:=s.v x;have A:=q.v z.l;have B:=(A.l.v (I2 (r.i ((o.b w).t ((o.a w).v m))) (y.i A.r.s))).t z.r;O<|I7 (r.e (z.r.t (Er.z (B.r.v B.l)))) ((y.i A.r.s).e (B.r.v B.l)));t.u (λ_=>u) (λ_=>v) w (λ_=>u) (λx y _=>w x y) (λ_=>v) (λx y _ z A=>
  have B:=m.v (o.a x);have C:=(B.l.a B.r).r;have D:=B.l.b (q.a (s.a y));((C.t (I2 (A.i D) (z.i C))).d.h ((B.l.b B.r).v D)).F C) λx y z A=>(((I0 z).h ((s.a y).v q)).t (I5 z (A.j ((o.a x).v m)))).f) λs=>have t:s.k8:=λt u=>((I0 r).k u).l.r.F (q.b t);have u:s.k5 n:=(λu v w=>
  ((I3 r (w.j (q.b u).s)).s.d.k v).l.f);s.u t t t u u (λv w _=>u v w) (λv w x y=>have z:=q.a v;have A:=q.b v;have B:=s.i (q.t (Er.z (z.u A).s));O<|have C:r.k4:=λC=>have D:=(A.b C).l.l;(((z.v (I2 B (y.i D))).t x).l.s.d.l.l.h (D.t w)).l.l.l.f;have D:r.k22 n:=(λD=>
  have E:=(z.v (I2 B D)).t x;((E.r.u E.l).l.r.s.d.i E.l).l.l.f);r.u (λ_=>C) (λ_=>C) (λ_=>C) (λ_ _=>D) (λ_ _=>D) (λ_ _ _=>D) (λ_ E F=>have G:=(A.a E).l.l;((((z.v (I2 B (y.i (G.u F)))).t x).l.s.d.l.l.h G).i (w.a F)).l.l.l.f) λ_=>C) t) λq=>
  open T in e.y (λr=>f.y (λs=>g.y (λt=>i ((k.j (t.t (p.z (s.t (Er.z r))))).v I1 (R3 q)).s) λt=>have u:t.k8:=λu v=>have w:=o.v u;(m.b (w.l.t (w.r.v (r.a (s.b v))))).d.o (w.l.v m);have v:t.k5 n:=λv w x=>(I0 x).d ((r.a (s.b w)).v (o.b v));t.u u u u v v (λw x _=>v w x) (λw x _ y z=>
  have A:=(I0 q).e (s.a x);have B:=A.l.l.P 0 (A.l.l.l.t (I0 z)).n.n;have C:=m.v (o.a w);have D:=(C.l.a C.r).r.s;(((A.r.n.P 0 (B.P 0 B)).e (Er.z (((D.z D).z (C.l.b C.r).s).z ((D.z Er).z Er)))).t (I0 y)).s ((s.b x).v r)) u) λs=>open T in have t:s.k12 n:=(λt u v=>
  have w:=r.b u;O<|have x:q.k4:=λx=>((I0 v).h (w.b x)).l.o t;have y:q.k10 n:=λy z=>(I6 (v.e (w.b y)) (z.i t)).r.f;q.u (λ_=>x) (λ_=>x) (λ_=>x) (λ_=>y) (λ_ z A B=>I7 (v.e ((w.b z).t (Er.z (I3 A B).s))) ((B.i (w.a z).r.s).e (I3 A B).s)) (λ_ A _=>y A) (λ_ z A B C=>
  have D:=w.v z;have E:=I3 v (C.j (t.a A).s);O<|have F:B.k14:=λF=>F.r.r.l.s.d.r.s ((t.a A).v (D.l.r.t F.l));have G:B.k15 n:=λG J K=>((I0 K).i J.r.r).l.l.o G;B.u (λ_=>F) (λJ K=>((((K.r.l.l.u D.r).t (E.t K.r.r.r)).u K.r.l.r).s.d.l.h J).F K.r.l.r) G (λ_=>F) (λJ K _=>G J K) (λJ K _ L=>
  L.k (B.a.e (J.t ((K.r.r.r.v (E.v D.r)).z Er)))) (λJ K _ L _ _ M=>((M.t (I0 L)).i K.r).l.l.l.d J) λJ K _=>G J K) λ_=>x);have u:s.k18 n:=(λu v w=>have x:=r.b v;O<|have y:q.k1:=λy=>((I0 w).h (x.a y)).l.o u;have z:q.k6 n:=(λz A=>have B:=(x.b z).r;have C:=x.a z;O<|have D:A.k8:=(λD E=>
  (E.d.r.l.r.h (D.l.v u)).o B);have E:A.k7:=λE F=>(F.d.r.r.r.h (E.l.v u)).o B;A.u D D D E (λF G J _=>have K:J.k16:=λK L=>have M:=G.v (B.a (u.a (F.l.t L)));(((M.l.t (M.r.u M.l).l).l.u C).t (C.t K)).l.s.d.o K;have L:J.k8:=λL M=>have N:=G.v (B.a (u.b (F.l.t M)));(N.r.s.d.l.i N.l).l.l.o L;J.u K L K K K (λM _ _ N=>
  N.k (w.o.e ((C.t M).t ((I2 (J.i M) (s.i F.l)).z Er)))) (λM N=>((G.a (B.a (u.a (F.l.t N)))).l.s.d.l.h M).r.l.r.f) L) E (λF G=>have J:=B.a (u.a F.l);(J.a G).d.l.l.l.F (J.b (B.a (u.b F.l)))) D);q.u (λ_=>y) (λ_=>z) (λ_=>y) (λ_=>y) (λ_=>y) (λ_=>z) (λ_ A B=>
  ((I0 w).h (x.a A)).l.l.F (u.a B)) λ_ A B C=>O<|I7 (B.e (u.v (I2 B C)).s) (C.e (x.b A).r.s));s.u (λv w=>have x:=r.b w;have y:q.k14:=λy=>(x.b y).r.d.l.F (x.a y).r;have z:q.k6 n:=λz A=>((I0 A).i (x.a z)).r.o (x.b z).r;q.u (λ_=>y) (λ_=>z) (λA B C=>
  have D:=x.v B;have E:=D.l.l;have F:=D.r;have G:=x.t ((E.z Er).z (F.l.z Er));have J:=F.r.s;have K:=(J.z J).u v;g.y (λL=>i (A.u (((h.i (j.t (G.z G))).j (L.t ((o.t ((m.t (A.z A)).z Er)).z Er))).v I1 (R6 (s.j (r.t (Er.z G))) ((C.i D.l.r.s).e J) (Z.r.h E).w (Zl λM=>
  (((M.l.l.l.P 0 M.l.l.l).P 0 M.l.r.l.n).P 0 M.l).d ((((E.s.z E.s).z F.l.s).u (r.a w)).z Er)))))) λL=>have M:=(((I0 L).h ((I4 q ((L.i o).j E)).v m)).h A).t (I0 C);((M.P 0 M).P 0 (M.P 0 M)).d ((K.z K).u E)) (λ_=>y) (λ_ A B C=>have D:=x.v A;have E:=D.l.r;have F:=D.r.r;have G:=D.r.l;have J:=G.t (I3 B C);have K:=(F.u J).t G;open T in have L:B.k19 n:=(λL M=>
  M.k (d.o.e (v.t (K.z (v.a L)))));B.u (λM N=>have P:=v.a M;have Q:C.k8:=λQ S=>(N.b S).l.r.s.d.o (P.v (E.t Q));have S:C.k7:=λS U=>(N.b U).r.r.s.d.o (P.v (E.t S));C.u Q Q Q S (λU V W=>((I0 W).i (N.b V).l).r.o (P.v (E.t U))) S (λU V=>((E.t U).a (F.t (J.v (G.t (N.a V).l.l)))).s.d.r.l.r.f) Q) (λM N P _=>
  have Q:C.k8:=λQ S=>(N.b S).l.r.s.d.o ((v.a M).v (E.t Q));have S:C.k7:=λS U=>(N.b U).r.r.s.d.o ((v.a M).v (E.t S));C.u Q Q Q S (λU V W X=>have a0:=N.v V;(((E.t U).v (F.t (J.v (G.t (I2 P (C.i (E.v (K.t ((a0.r.l.t (I3 W X)).u a0.r.r).l)))))))).t a0.l).l.d.l.o (F.v (E.t U))) S (λU _ V=>
  ((E.t U).a (F.t V)).s.d.r.l.r.f) Q) (λM N P=>have Q:=v.a M;have S:C.k8:=λS U=>(N.b U).l.r.s.d.o (Q.v (E.t S));have U:C.k10 n:=λU V=>((((I0 P).k (N.b U).r).t (I0 V)).i (N.b U).l).r.f;C.u S S S (λ_=>U) (λ_ V W X=>I7 (P.e ((((N.b V).l.t (I3 W X)).u (N.b V).r).v (Er.z (Q.v K)))) ((C.i (E.v Q)).e (I3 B C).s)) (λ_ W _=>U W) (λV W=>
  ((E.t V).a (F.t (J.v (G.t (N.a W).l.l)))).s.d.r.l.r.f) S) (λM _=>L M) (λM _=>L M) (λM _ _=>L M) (λM _ N=>have P:=(v.a M).v (F.t (J.v (G.t N)));((P.r.u P.l).l.r.s.d.i P.l).l.l.f) λM N P Q=>O<|have S:C.k16:=λS U=>((E.t S).a (F.t (J.v (G.t ((I2 P Q).t (N.a U)))))).d.l.o (F.v (E.t S));have U:C.k8:=(λU V=>
  (N.b V).l.r.s.d.o ((v.a M).v (E.t U)));C.u S U S S S (λV W _ X=>((I0 X).i (N.b W).l).r.o ((v.a M).v (E.t V))) (λV W=>have X:=(E.t V).a (F.t (J.v (G.t ((I2 P Q).t (N.a W)))));((X.r.l.u X.l.l).r.s.d.i X.l.l).l.f) U) (λ_=>z) (λ_ A B C=>have D:=(x.a A).r;have E:=x.b A;O<|have F:C.k1:=(λF=>
  ((D.t F.l).d.l.l.i E).r.f);C.u (λ_=>F) (λG J K=>have L:=J.r.l.l.u E;((G.v (L.l.t (((((E.t (I2 K (s.i (v.t ((L.r.s.z (v.a B)).t J.r.r.l))))).u J.l).u D).u L.r).t G).l)).u J.r.l.r).s.d.l.F J.r.l.r) (λ_=>F) (λ_=>F) (λ_=>F) (λG J _ K=>((I0 K).i J.r.l).l.l.o G) (λ_ G J=>
  have K:=E.t J;(((D.t G.l).v K.r).u K.l).s.d.l.l.l.F K.l) λG J K L=>have M:=J.r.l.l.u E;((G.v (M.l.t (((((E.t (I2 K L)).u J.l).u D).u M.r).t G).l)).u J.r.l.r).s.d.l.F J.r.l.r) λ_ A B C=>have D:=x.v A;have E:=((v.v (I2 B C)).u D.l).l;O<|I7 (B.e (D.l.v (Er.z E))) (C.e (D.r.r.v E))) (λv w x _=>
  have y:=r.b w;have z:=r.a w;open T in have A:q.k14:=λA=>(y.b A).r.d.l.F (y.a A).r;have B:q.k6 n:=λB C=>((I0 C).i (y.a B)).r.o (y.b B).r;q.u (λ_=>A) (λ_=>B) (λC D E=>have F:=y.v D;have G:=F.l.l;have J:=F.r;have K:=y.t ((G.z Er).z (J.l.z Er));have L:=J.r.s;have M:=(L.z L).u v;g.y (λN=>
  i (C.u (((h.i (j.t (K.z K))).j (N.t ((o.t ((m.t (C.z C)).z Er)).z Er))).v I1 (R6 (s.j (r.t (Er.z K))) ((E.i F.l.r.s).e L) (Z.r.h G).w (Zl λP=>(((P.z.r.r.l.i J.l).t (I0 x)).n.n.P 0 P.l).d (z.s.z Er)))))) λN=>have P:=(((I0 N).h ((I4 q ((N.i o).j G)).v m)).h C).t (I0 E);((P.P 0 P).P 0 (P.P 0 P)).d ((M.z M).u G)) (λ_=>A) (λ_ C D E=>
  have F:=y.v C;have G:=F.r.r;have J:=F.r.l.t (I3 D E);have K:=F.l.l;have L:=K.v (I2 x (E.i (F.l.r.v (G.u J))));have M:x.k1:=λM=>((G.t (J.v M)).d.l.l.l.i L).l.o v;have N:x.k4:=λN=>((G.t (J.v N)).d.r.l.l.i L).l.o v;x.u (λ_=>M) (λ_=>N) (λ_=>M) (λ_=>M) (λ_=>M) (λP Q=>
  ((G.t (J.v Q)).d.r.r.r.h (P.l.v K)).o v) (λP Q=>have S:=v.a (K.a P.l);(S.a (G.t (J.v Q))).d.l.l.l.F (S.b (v.a (K.b P.l)))) λ_=>N) (λ_=>B) (λ_ C D E F=>have G:=y.v C;have J:=G.l.r;have K:=G.r;O<|have L:E.k1:=λL=>((J.t L.l).d.l.l.i K).r.f;E.u (λ_=>L) (λM N=>
  have P:=N.r.l.l.u K;((((((G.l.l.v (I2 x (E.i P.l))).u z).t (z.t (I3 x (F.j ((v.a D).v (P.r.v P.l)))))).t N.r.r.r).u N.r.l.r).s.d.l.l.h ((v.a D).v (P.r.v M))).F N.r.l.r) (λ_=>L) (λ_=>L) (λ_=>L) (λM N _ P=>((I0 P).i N.r.l).l.l.o M) (λ_ M N=>
  have P:=K.t N;(((J.t M.l).v P.r).u P.l).s.d.l.l.l.F P.l) λM N P Q=>have S:=N.r.l.l.u K;((M.v (S.l.t (((((K.t (I2 P Q)).u N.l).u J).u S.r).t M).l)).u N.r.l.r).s.d.l.F N.r.l.r) λ_ C D E=>have F:=y.v C;have G:=((v.v (I2 D E)).u F.l).l;O<|I7 (D.e (F.l.v (Er.z G))) (E.e (F.r.r.v G))) t u (λv w x y=>
  ((((I0 y).P 0 (I0 y)).e (((I3 x y).s.z Er).u (r.b w))).t (I0 q)).o v) (λv w _=>u v w) (λv w _ x _ _ y=>((((I0 q).e v).u y).t (I0 x)).F (r.b w)) λv w _=>t v w) λr=>have s:=I3 q r;f.y (λt=>g.y (λu=>i ((l.j (u.t (p.z t))).v I1 (R4 q r)).s) λu=>
  have v:=I4 q ((u.i o).j (t.t (Er.z s.s)));have w:u.k14:=λw=>((t.a w).b (s.t (t.b w))).d.l.f;have x:u.k6 n:=λx y=>((I0 y).k ((t.a x).v (s.t (t.b x)))).l.f;have y:u.k21 n:=λy z A=>O<|have B:A.k9:=λB=>(I2 (A.i B) (r.i (o.b y))).d.o (((t.a z).b (s.t (t.b z))).v B);A.u B B B B B B B B;u.u (λ_=>w) (λ_=>x) y (λ_=>w) (λz A _=>y z A) (λ_=>x) (λz _ A=>
  have B:=m.v (o.a z);((B.l.v (m.a (v.t A))).u (B.l.a B.r).r).s.d.l.l.f) λ_ z A B=>(((m.v (v.t (I2 A B))).u (t.a z)).t (s.t (t.b z))).l.d.l.o (v.v m)) λt=>have u:q.k1:=λu=>t.k ((a.a.e u).l.l.e (Er.z s.s).s);have v:q.k23 n:=λv=>t.k (v.a.e (Er.z s.s).s);q.u (λ_=>u) (λ_ _=>v) (λ_=>u) (λ_=>u) (λ_=>u) (λ_ _=>v) (λ_ w x=>
  t.k ((a.a.e w).l.l.e (x.s.z (x.v s)))) λ_ _=>v) λo=>have p:=o.i m;have q:=I0 o;open T in d.y (λr=>e.y (λs=>open T in f.y (λt=>g.y (λu=>i ((l.j (u.t (Er.z (t.t (r.z s))))).v I1 (R1 p (Zt λv=>(v.r.l.l.P 0 v.r.l.l).f))).s) λu=>have v:u.k14:=(λv=>
  (s.b (t.b v)).d.l.F (r.b (t.a v)));have w:u.k6 n:=λw x=>((I0 x).k ((t.a w).v r)).o (s.b (t.b w));u.u (λ_=>v) (λ_=>w) (λx y _=>have z:=s.a (t.b y);have A:=r.a (t.a y);have B:o.k4:=λB=>(z.b B).d.l.l.o x;have C:o.k5 n:=λC D E=>(I4 u ((E.i x).j ((m.a C).v A))).s.d.o (z.b D);o.u (λ_=>B) (λ_=>B) (λ_=>B) C C (λD E _=>C D E) (λD E=>
  have F:=A.v (m.a D);(F.l.a (z.a E)).l.d.l.F (F.l.a F.r).r) λ_=>B) (λ_=>v) (λx y z A=>have B:=r.v (t.a y);have C:=s.v (t.b y);z.k (b.a.e (B.l.t (Er.z ((B.l.v (I2 p (A.i (((C.l.t (I3 z A)).u C.r).t B.r).s))).t x).l)))) (λ_=>w) (λx y _ z _ _ A=>
  (((q.e x).u A).t (I0 z)).o ((t.b y).v s)) λx y z A=>have B:=t.v y;have C:=s.a B.r;O<|have D:o.k4:=λD=>(C.b D).d.l.l.o x;have E:o.k17 n:=λE F G=>(I4 o ((G.i x).j ((m.a E).v (r.a (B.l.t ((I2 z A).v (C.a F))))))).s.d.o (C.b F);o.u (λ_=>D) (λ_=>D) (λ_=>D) E E (λ_ F G _ J=>
  ((J.z.r.r.l.t (I0 G)).n.P 0 (J.l.h x)).d (Er.z (C.b F))) (λF G=>have J:=(m.a F).v (r.a (B.l.t ((I2 z A).v (C.a G))));((J.r.l.u J.l.l).r.s.d.i J.l.l).l.f) λ_=>D) λt=>have u:t.k8:=λu v=>have w:=r.v u;(w.l.t (w.r.v (s.b v))).d.l.r.F w.l;have v:t.k7:=(λv w=>
  have x:=r.v v;(x.l.t (x.r.v (s.b w))).d.r.r.F x.l);t.u u u u v (λw x y z=>have A:=r.a w;have B:=A.t ((r.b w).v (s.b x));have C:=I3 y z;have D:y.k1:=λD=>(B.a (A.t D)).d.l.l.f;have E:y.k4:=λE=>(C.t (B.b (A.t E))).d.l.l.f;y.u (λ_=>D) (λ_=>E) (λ_=>D) (λ_=>D) (λ_=>D) (λF G J=>
  ((I2 (y.i F) (J.i (((Er.z C).u B).t A))).d.k (C.t (B.b (A.t G)))).r.f) (λ_ F G=>((B.a (A.t F)).a G).s.d.l.l.f) λ_=>E) v (λw x _ y=>O<|have z:y.k8:=λz A=>(z.a ((A.r.l.l.u (s.b x)).t (r.b w)).l).d.l.o z;have A:y.k5 n:=λA B C=>((I0 C).i B.r.l).l.l.o A;y.u z z z A A (λB C _=>A B C) (λB _ C=>
  (((r.b w).a ((s.b x).t C)).s.d.l.l.h B).r.l.r.f) z) u) λs=>have t:=I2 p s;open T in f.y (λu=>g.y (λv=>have w:s.k24:=λw=>O<|i ((l.j (v.t (Er.z (u.t (r.z Er))))).v I1 (R7 p s ((Z.r.l.r.k w).t (I5 o (s.j w))).w (Zt λx=>(x.r.l.l.P 0 x.r.l.l).f))).s;s.u (λ_=>w) (λ_=>w) (λ_=>w) (λ_=>w) (λ_=>w) (λ_=>w) (λ_=>w) λ_=>w) λv=>
  have w:v.k14:=λw=>((I0 s).k (u.b w)).l.F (r.b (u.a w));have x:v.k6 n:=λx y=>(((I0 s).k (u.b x)).l.t (I0 y)).s ((u.a x).v r);v.u (λ_=>w) (λ_=>x) (λy z A=>have B:=r.v (u.a z);have C:A.k8:=λC D=>(((q.h y).k D).l.r.t (I5 o (s.j (B.r.t C)))).f;have D:A.k7:=(λD E=>
  (((q.h y).k E).r.r.t (I5 o (s.j (B.r.t D)))).f);have E:A.k25:=λE=>((((I0 s).h (u.b z)).l.k (((t.t y).a B.l).v E)).t (I5 s ((A.i B.r.s).j E))).f;A.u C C C D (λ_=>E) D (λ_=>E) C) (λ_=>w) (λy z A=>A.k (b.a.e ((t.t y).t (((t.t y).a (r.a (u.a z))).z Er)))) (λ_=>x) (λy z=>
  have A:=(t.t y).a (r.a (u.a z));((A.r.u A.l).l.r.s.d.i A.l).l.l.f) λ_ y z A=>((I0 s).h (u.b y)).l.s ((I2 z A).t ((u.a y).v r))) λu=>have v:u.k8:=λv w=>((I0 s).k w).l.r.F (r.b v);have w:u.k5 n:=λw x y=>((I3 s (y.j (r.b w).s)).s.d.k x).l.f;u.u v v v w w (λx y _=>w x y) (λx=>
  ((q.k (t.v (r.a x))).t (I5 o (s.j (r.b x)))).f) v) λr=>e.y (λs=>f.y (λt=>g.y (λu=>i ((l.j (u.t (Er.z (t.t (Er.z s))))).v I1 (R5 (o.i m) r (Zt λv=>have w:=v.r.r.l;have x:o.k7:=λx y=>have z:=(w.k y).r.r;(z.P 0 z).F (m.v x);have y:o.k8:=(λy z=>
  have A:=(w.k z).l.r;(A.P 0 A).F (m.v y));o.u x x y x (λz _ A _=>have B:=m.a z;have C:r.k7:=λC D=>have E:=(v.r.r.r.k D).r.r;((E.P 0 E).P 0 (E.P 0 E)).d (C.s.z C.s);have D:r.k8:=λD E=>have F:=(v.r.r.r.k E).l.r;((F.P 0 F).P 0 (F.P 0 F)).d (D.s.z D.s);r.u C C D C (λE F G J=>
  ((((I0 J).P 0 (I0 J)).e ((I3 G J).s.z Er)).t (I5 A ((r.i B).j F))).o (B.v E)) C (λE F _ G _ _ J=>((J.t (I0 G)).t (I5 A ((r.i B).j F))).d (B.v E)) D) x (λz A _ _ B=>have C:=m.a z;O<|have D:r.k9:=λD=>have E:=(C.b D).u (C.a D);have F:=E.l.r;have G:=(w.h A).l.l.n.P 0 (((v.z.l.h C).l.l.i F).t (I0 B));have J:=(((F.z F).z E.r).z ((F.z Er).z Er)).u C;((G.P 0 G).P 0 (G.P 0 G)).d (J.z J);r.u D D D D D D D D) y))).s) λu=>
  open T in have v:u.k11:=(λv w=>have x:=s.v (t.b w);O<|have y:o.k4:=λy=>(x.l.b y).d.l.l.o v;have z:o.k5 n:=λz A B=>(I2 (B.i v) (r.i (m.a z))).s.d.o (x.l.b A);o.u (λ_=>y) (λ_=>y) (λ_=>y) z z (λA B _=>z A B) (λA B C D E=>have F:=m.a A;have G:=v.a C;have J:=x.l.b B;O<|have K:r.k8:=(λK L=>
  have M:=F.v K;((x.r.b L).d.l.r.i M.l).l.l.F (G.t (M.r.u M.l).l.r));have L:r.k7:=λL M=>have N:=F.v L;((x.r.b M).d.r.r.i N.l).l.l.F (G.t (N.r.u N.l).l.r);r.u K K K L (λM N P Q=>have S:=x.r.b N;have U:=(F.b M).u (F.a M);have V:=U.l.r;have W:=V.v (G.v S);have X:D.k4:=(λX=>
  ((X.r.l.l.u J).t S).l.s.d.o W);have a0:D.k18 n:=λa0 b0 c0=>have d0:=U.r.v b0.r.r.r;((I2 (c0.i (J.v (S.t (Er.z (I3 P Q).s)))) (E.i d0)).d.i b0.r.l).r.d (d0.u (S.a (G.t (V.t a0))));D.u (λ_=>X) (λ_=>X) (λ_=>X) a0 (λb0 c0 d0=>(((I0 d0).i c0.r.l).l.l.h W).d (S.a (G.t (V.t b0)))) (λb0 c0 _=>a0 b0 c0) (λb0 _ c0=>
  ((S.a (J.t c0)).s.d.k (S.a (G.t (V.t b0)))).l.r.f) λ_=>X) L (λM=>have N:=F.v M;have P:=((I0 E).h N.r.r).l;(P.P 0 P).F (G.v ((G.t N.r.l.r).t (N.l.l.r.v N.l.l.l)))) K) λ_=>y);have w:u.k5 n:=λw x y=>((q.h w).t (I0 y)).F (s.a (t.b x));u.u v v (λx y z=>
  have A:=s.v (t.b y);((((((q.z.k A.l).t (I0 z)).i A.r).t (I0 r)).h (t.a y)).l.n.n.n.P 0 (q.h x)).F A.l) w w (λx y _=>w x y) (λx y _ z _ _ A=>(((q.e x).u A).t (I0 z)).o ((t.b y).v s)) λx y z A=>have B:=s.v (t.b y);(((((q.z.k B.l).t (I0 A)).i B.r).t (I0 r)).n.P 0 (q.h x)).d ((((t.a y).u (I2 z A)).z Er).u B.l)) λt=>
  open T in have u:t.k12 n:=(λu v w=>have x:=s.b v;O<|have y:r.k4:=λy=>((I0 w).h (x.b y)).l.o u;have z:r.k10 n:=λz A=>(I6 (w.e (x.b z)) (A.i u)).r.f;r.u (λ_=>y) (λ_=>y) (λ_=>y) (λ_=>z) (λ_ A B C=>I7 (w.e ((x.b A).t (Er.z (I3 B C).s))) ((C.i (x.a A).r.s).e (I3 B C).s)) (λ_ B _=>z B) (λ_ A B C D=>
  have E:=x.v A;have F:=I3 w (D.j (u.a B).s);O<|have G:C.k14:=λG=>G.r.r.l.s.d.r.s ((u.a B).v (E.l.r.t G.l));have J:C.k15 n:=λJ K L=>((I0 L).i K.r.r).l.l.o J;C.u (λ_=>G) (λK L=>((((L.r.l.l.u E.r).t (F.t L.r.r.r)).u L.r.l.r).s.d.l.h K).F L.r.l.r) J (λ_=>G) (λK L _=>J K L) (λK L _ M=>
  M.k (C.a.e (K.t ((L.r.r.r.v (F.v E.r)).z Er)))) (λK L _ M _ _ N=>((N.t (I0 M)).i L.r).l.l.l.d K) λK L _=>J K L) λ_=>y);t.u (λv w=>have x:=s.b w;have y:=s.a w;open T in have z:r.k14:=λz=>(x.b z).r.d.l.F (x.a z).r;have A:r.k6 n:=(λA B=>
  ((I0 B).i (x.a A)).r.o (x.b A).r);r.u (λ_=>z) (λ_=>A) (λB C D=>have E:=x.v C;have F:=E.r.l;have G:=E.l.l;have J:o.k26:=λJ=>(v.a (F.a (y.b J))).d.o ((G.a (y.a J).l).v v);have K:o.k7:=λK L=>(F.b (y.b L)).d.r.o ((m.a K).v B);o.u (λ_=>J) K (λ_=>J) K (λL M N=>
  (I2 (N.i ((G.a (y.a M).l).v v)) (r.i (m.a L))).d.o ((F.a (y.b M)).v v)) K (λL M _ _ N=>have P:=B.v (m.a L);(((I0 N).i (P.l.b P.r)).t (I5 N ((D.i (E.l.r.v (v.a (G.a (y.a M).l)))).j P.l))).f) λL M N P=>have Q:=v.v (F.a (y.b M));((((B.v ((m.a L).t ((Q.l.v Q.r).v (I2 N P)))).u (y.a M)).l.d.h G).h v).o (Q.l.t ((Q.l.v Q.r).t ((m.a L).v B)))) (λ_=>z) (λB C D E=>
  have F:=x.v C;have G:=F.r.l;have J:=F.l;have K:o.k8:=λK L=>((I0 D).h (G.v (y.b L))).r.o ((m.a K).v B);have L:o.k17 n:=λL M N=>(I2 (N.i ((J.l.a (y.a M).l).v v)) (r.i (m.a L))).s.d.o (F.r.r.t ((G.t (I3 D E)).v (y.b M)));o.u K K K L L (λM N=>
  ((I0 D).k (G.v (y.b N))).r.o ((m.a M).v B)) (λM N _ _ P=>have Q:=B.v (m.a M);(((I0 P).i (Q.l.b Q.r)).t (I5 P ((E.i (J.r.v (v.a (J.l.a (y.a N).l)))).j Q.l))).f) K) (λ_=>A) (λB C D E F _ G=>have J:=((G.t (I0 E)).i (x.b C)).l;have K:=(x.a C).l;have L:o.k8:=(λL M=>
  (J.h (y.b M)).r.d ((m.a L).v B));have M:o.k7:=λM N=>(J.k (y.b N)).r.d ((m.a M).v B);o.u L L L M (λN P Q S=>have U:=r.i (m.a N);((((I2 (S.i ((y.a P).r.v K)) U).u (I3 Q S)).u (I2 (Q.i (K.a (y.a P).l).s) U)).u (v.a D)).s.d.l.F (v.a D)) M (λN P Q=>
  F.k (c.o.e (Q.t ((B.b (m.a N)).l.r.s.z (K.a (y.a P).l).l.s)))) L) λ_ B C D=>have E:=x.v B;have F:=((v.v (I2 C D)).u E.l).l;O<|I7 (C.e (E.l.v (Er.z F))) (D.e (E.r.r.v F))) (λv w x _=>have y:=s.b w;have z:=I0 x;have A:=s.a w;have B:r.k14:=(λB=>
  (y.b B).r.d.l.F (y.a B).r);have C:r.k6 n:=λC D=>((I0 D).i (y.a C)).r.o (y.b C).r;have D:r.k12 n:=(λD E F=>have G:=(y.b E).r.s;have J:=(G.z G).u v;have K:=(y.b E).l;have L:=(J.z Er).u K;O<|have M:o.k7:=λM N=>have P:=(z.k (A.v N)).r.r.h ((m.a M).v D);(((P.t (I0 F)).P 0 (P.t (I0 F))).P 0 P).d L;have N:o.k8:=(λN P=>
  have Q:=(z.k (A.v P)).l.r.h ((m.a N).v D);(((Q.t (I0 F)).P 0 (Q.t (I0 F))).P 0 Q).d L);o.u M M N M (λP Q S _=>have U:=m.a P;have V:S.k14:=λV=>have W:=D.v (U.t V);(W.l.b W.r).d.l.f;have W:S.k6 n:=λW X=>have a0:=D.v (U.t W);((I0 X).k (a0.l.v a0.r)).l.f;S.u (λ_=>V) (λ_=>W) (λX a0 b0=>
  have c0:=D.v (U.t a0);have d0:=(c0.l.a c0.r).r;have e0:=(z.h (A.v Q)).l.l.P 0 ((((z.z.k K).h c0.l).l.e d0).t (I0 b0));have f0:=((X.t (d0.s.z d0.s)).z (c0.l.b c0.r).s).u c0.l;have g0:=(e0.e f0).t (I0 F);((g0.P 0 g0).P 0 e0).d ((J.z f0).u K)) (λ_=>V) (λX _ a0=>
  a0.k (c.o.e (X.t ((I2 (S.i X) (r.i U)).z Er)))) (λ_=>W) (λX _ a0=>have b0:=(I2 (S.i X) (r.i U)).t a0;((b0.r.u b0.l).l.r.s.d.i b0.l).l.l.f) λ_ X a0 b0=>have c0:=D.v (U.t X);((I2 a0 b0).d.h (c0.l.v c0.r)).l.f) M (λP Q _ _ S=>have U:=D.v (m.a P);have V:=(U.l.a U.r).r;have W:=(z.h (A.v Q)).l.l.P 0 ((((z.z.k K).h U.l).l.e V).t (I0 S));have X:=((V.s.z V.s).z (U.l.b U.r).s).u U.l;have a0:=(W.e X).t (I0 F);((a0.P 0 a0).P 0 W).d ((J.z X).u K)) N);r.u (λ_=>B) (λ_=>C) D (λ_=>B) (λ_ E F G=>
  have J:=y.v E;have K:=J.r.r.u (J.r.l.t (I3 F G));((z.i (J.l.l.v (I2 x (G.i (J.l.r.v K))))).l.h v).d K) (λ_=>C) (λE F _ G _ _ J=>have K:o.k8:=λK L=>(((((z.k (A.v L)).l.r.e ((m.a K).v E)).u J).t (I0 G)).i (y.b F)).l.f;have L:o.k19 n:=(λL M=>
  ((((I5 M ((r.i (m.a L)).j y)).e ((m.a L).v E)).u J).t (I0 G)).F (y.b F));o.u K K K (λM _=>L M) (λM _=>L M) (λM _ _=>L M) (λM _ _ _ N=>have P:=E.v (m.a M);have Q:=((I0 N).i P.r.r).l.l;(Q.P 0 Q).F (P.r.l.r.v (P.l.l.r.u P.l.l.l))) K) λE F _=>D E F) u (λv w x=>
  have y:=s.b w;have z:=s.a w;have A:r.k1:=λA=>((I0 x).h (y.a A)).l.o v;r.u (λ_=>A) (λB C D _=>have E:=y.v C;have F:=E.r.l;have G:=E.r.r;have J:o.k7:=λJ K=>(F.b (z.b K)).d.r.o ((m.a J).v B);o.u J J (λK L M=>have N:=z.v L;have P:=F.v N.r;have Q:=v.v P.l;(((G.v (Q.l.t (I2 (x.i N.l.l) (r.i (B.u (G.t (((G.v Q.r).u (m.a K)).t B))))))).t (x.q I1 ((M.i N.l.r.s).j Q.r.s))).u P.r).s.d.r.f) J (λ_ K L M=>
  have N:=F.v (z.b K);((v.v (N.l.t (I3 L M))).u N.r).s.d.l.s G) J (λK L _ M=>have N:=z.v L;have P:=(((I0 M).h (N.r.v F)).h v).k G;have Q:=B.v (m.a K);have S:=(Q.l.a Q.r).r;(((P.h Q.l).P 0 (P.h Q.l)).n.P 0 (P.P 0 P)).d (((((S.z S).z (S.z S)).u N.l.l).t N.l.r).z Q)) λ_ K L M=>
  have N:=F.v (z.b K);((((v.v (I2 D (x.i ((G.v ((v.a N.l).t (I2 L M))).u (z.a K)).l.s))).u E.l).t (I3 x (M.j (v.b N.l).s))).u N.r).s.d.l.s G) (λ_=>A) (λ_=>A) (λ_=>A) (λ_ B C D E=>((E.z.r.r.l.t (I0 C)).n.n.P 0 ((E.z.r.r.r.t (I0 D)).n.P 0 (E.l.h v))).d (Er.z (Er.z (y.b B).r))) (λ_ B C=>
  ((I0 x).h (y.a B)).l.l.F (v.a C)) λ_ B C D=>O<|I7 (C.e (v.v (I2 C D)).s) (D.e (y.b B).r.s)) (λv w x y=>((((I0 y).P 0 (I0 y)).e (((I3 x y).s.z Er).u (s.b w))).t (I0 r)).o v) (λv w x y _=>have z:=s.b w;have A:=s.a w;have B:r.k1:=λB=>((I0 y).h (z.a B)).l.o v;r.u (λ_=>B) (λC D=>
  have E:=(z.b D).l;have F:=(z.b D).r;O<|have G:x.k1:=λG=>have J:=F.v (v.a (E.a G));have K:=F.t (((J.l.u J.r).z Er).u C);o.k (x.b.e (E.t ((v.t ((K.z K).u m)).z (J.r.u A))));have J:x.k6 n:=λJ K=>((((I0 K).h ((E.a J).v v)).k F).k (E.b J)).l.f;x.u (λ_=>G) (λ_=>J) (λ_=>G) (λ_=>G) (λ_=>G) (λ_=>J) (λ_ K L=>
  have M:=F.v (v.a (E.a K));have N:=F.t (((M.l.u M.r).z Er).u C);o.k (x.b.e (E.t ((v.t ((N.z N).u m)).z (M.r.u (A.t L)))))) λ_ K L M=>((((A.t (I2 L M)).d.h ((E.a K).v v)).k F).h (E.b K)).l.F A) (λ_=>B) (λ_=>B) (λ_=>B) (λ_ C D E F=>((F.z.r.r.l.t (I0 D)).n.n.P 0 ((F.z.r.r.r.t (I0 E)).n.P 0 (F.l.h v))).d (Er.z (Er.z (z.b C).r))) (λ_ C D=>
  ((I0 y).h (z.a C)).l.l.F (v.a D)) λ_ C D E=>O<|I7 (D.e (v.v (I2 D E)).s) (E.e (z.b C).r.s)) (λv w _ x _ _ y=>((((I0 r).e v).u y).t (I0 x)).F (s.b w)) λv w _=>u v w) λs=>have t:=I2 (o.i m) s;have u:o.k14:=λu=>O<|have v:s.k9:=λv=>((u.b v).u (u.a v)).r.s.d.l.f;s.u v v v v v v v v;have v:o.k6 n:=(λv w=>
  O<|have x:s.k9:=λx=>((I0 w).i ((v.b x).u (v.a x))).r.l.f;s.u x x x x x x x x);have w:o.k21 n:=λw x y=>O<|have z:y.k9:=λz=>O<|have A:s.k9:=λA=>(((x.b A).u (x.a A)).r.d.h z).d (I2 (y.i z) (r.i (m.a w)));s.u A A A A A A A A;y.u z z z z z z z z;o.u (λ_=>u) (λ_=>v) w (λ_=>u) (λx y _=>w x y) (λ_=>v) (λx _ y=>
  have z:=(m.a x).v (t.t y);((z.r.u z.l).l.r.s.d.i z.l).l.l.f) λ_ x y z=>O<|have A:s.k9:=λA=>((((x.b A).u (x.a A)).u (I2 y z)).u t).s.d.l.l.F t;s.u A A A A A A A A) λm=>have o:m.k8:=λo p=>(o.b p).d.l.r.f;have p:m.k7:=λp q=>(p.b q).d.r.r.f;m.u o o o p (λq r s t=>
  have u:=q.v r;have v:=u.l.v u.r;have w:=v.l.t (I3 s t);((I4 s ((t.i (w.u v.r).s).j (u.l.t (v.l.z ((w.u v.r).v v.l))))).d.i w).l.f) p (λq r s t=>have u:=q.v r;(((I4 t ((m.i q).j (q.t (u.r.z u.r)))).t s).l.u u.l.l.l.l).s.d.l.l.f) o) λj=>have k:j.k8:=(λk l=>
  (k.b l).d.l.r.f);have l:j.k7:=λl m=>(l.b m).d.r.r.f;j.u k k k l (λm o p q=>have r:=m.v o;have s:=r.l.v r.r;have t:=s.l.t (I3 p q);((I4 p ((q.i (t.u s.r).s).j (r.l.t (s.l.z ((t.u s.r).v s.l))))).d.i t).l.f) l (λm o p q=>have r:=m.v o;(((I4 q ((j.i m).j (m.t (r.r.z r.r)))).t p).l.u r.l.l.l.l).s.d.l.l.f) k
theorem Y{a b o x y z u v}(n:Nat):A n True (g 2) (g 2) a→A n True a (g 0) b→A n True b (g 3) o→A n True (g 4) (g 4) x→A n True x (g 1) y→A n True y (g 3) z→A n True o z u→A n True (g 1) u v→E (g 0) v→C:=λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>have d:c.k9:=λd=>O<|d.x rfl;c.u d d d d d d d d
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (gen 1) (op (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3))) (Wa (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3)) (Wa (op (op (gen 4) (gen 4)) (gen 1)) (gen 3) (Wa (op (gen 4) (gen 4)) (gen 1) (Wa (gen 4) (gen 4) (Wa (op (op (gen 2) (gen 2)) (gen 0)) (gen 3) (Wa (op (gen 2) (gen 2)) (gen 0) (Wa (gen 2) (gen 2) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 1) (gen 2) (gen 3) (gen 4)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
