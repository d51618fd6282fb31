/- There is a magma that satisfies

    x = (((y ◇ y) ◇ (((z ◇ z) ◇ y) ◇ x)) ◇ w) ◇ (y ◇ w)

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G), x = (((y ◇ y) ◇ (((z ◇ z) ◇ y) ◇ x)) ◇ w) ◇ (y ◇ w)
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  ⟨⟨⟨y,y⟩,⟨⟨⟨w,w⟩,y⟩,z⟩⟩,x⟩ · ⟨y,x⟩ → z
  ⟨⟨⟨y,y⟩,⟨w,z⟩⟩,x⟩ · ⟨y,x⟩ → z  if ⟨u,u⟩ · y ⇒ w  when |⟨u,u⟩| < |⟨⟨⟨y,y⟩,⟨w,z⟩⟩,x⟩|
  ⟨⟨⟨w,w⟩,⟨⟨⟨u,u⟩,w⟩,z⟩⟩,y⟩ · x → z  if w · y ⇒ x
  ⟨⟨⟨y,y⟩,z⟩,x⟩ · ⟨y,x⟩ → w  if v · w ⇒ z, ⟨u,u⟩ · y ⇒ v  when |⟨u,u⟩| < |⟨⟨⟨y,y⟩,z⟩,x⟩|, |v| < |⟨⟨⟨y,y⟩,z⟩,x⟩|, |w| < |⟨⟨⟨y,y⟩,z⟩,x⟩|
  ⟨⟨⟨u,u⟩,⟨w,z⟩⟩,y⟩ · x → z  if u · y ⇒ x, ⟨v,v⟩ · u ⇒ w  when |⟨v,v⟩| < |⟨⟨⟨u,u⟩,⟨w,z⟩⟩,y⟩|
  ⟨⟨⟨w,w⟩,z⟩,y⟩ · x → u  if w · y ⇒ x, r · u ⇒ z, ⟨v,v⟩ · w ⇒ r  when |⟨v,v⟩| < |⟨⟨⟨w,w⟩,z⟩,y⟩|, |r| < |⟨⟨⟨w,w⟩,z⟩,y⟩|, |u| < |⟨⟨⟨w,w⟩,z⟩,y⟩|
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z},E a (p x y)→E b (p x (p (p o (p y (p z z))) (p y y)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p (p o z) (p y y));E a (p x y)→E b B→K C y (p u u) z→Lt (p u u) B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z},E b (p x (p (p o (p y (p z z))) (p y y)))→K C x y a→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z u v},let B:=p x (p z (p y y));E a (p x y)→E b B→K C o v z→K C y (p u u) v→Lt (p u u) B→Lt v B→Lt o B→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p (p o y) (p z z));E b B→K C x z a→K C z (p u u) y→Lt (p u u) B→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z u v},let B:=p x (p y (p z z));E b B→K C x z a→K C o v y→K C z (p u u) v→Lt (p u u) B→Lt v B→Lt o B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C⟩
def Zg:D zero (g H) I:=m0 I
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (b.e d).r.l.l) (λc d e f=>I (b.e d).r.l.l) (λc d=>I (b.e c).r.l.l) (λc d e f g h i=>I e.a) (λc d e f=>I (b.e c).r.l.l) (λc d e f g h i=>I e.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y z u:T}{n n0 n1 n2:Nat}
abbrev A.k7(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o (p y (p z z))) (p y y)))→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o y) (p z z)))→P
abbrev A.k9(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p y (p z z)))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x y)→E b (p x (p (p o z) (p y y)))→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x y)→E b (p x (p z (p y y)))→P
abbrev A.k2(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p x (p (p o y) (p z z)))→A n C x z a→P
abbrev A.k3(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p x (p y (p z z)))→A n C x z a→P
abbrev A.k8(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p (p o y) (p z z)))→A n C z (p u u) y→P
abbrev A.k6(_:A I L a b o) n:=∀{P:Prop}{x y z u v},E b (p x (p y (p z z)))→A n C o u y→A n C z (p v v) u→P
abbrev A.k10(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x y)→A n C y (p z z) u→P
def R0:F (p a b) (p a (p (p o (p b (p x x))) (p b b))) o:=λ_ Y I _ _ _ _ _=>I Er Er
def R1:let B:=p a (p (p o x) (p b b));A n0 C b (p y y) x→Lt (p y y) B→F (p a b) B o:=λa b _ Y _ I _ _ _ _=>I Er Er (Y (Z.r.r.l.w.q b) a.2.1) b
def R2:A n0 C b x a→F a (p b (p (p o (p x (p y y))) (p x x))) o:=λa _ Y _ _ I _ _ _=>I Er (Y (Z.l.q Z.r.r.l.w) a.2.1)
def R3:let B:=p a (p o (p b b));A n0 C x z o→A n1 C b (p y y) z→Lt (p y y) B→Lt z B→Lt x B→F (p a b) B x:=λa b c d e _ Y _ _ _ I _ _=>I Er Er (Y (e.q d) a.2.1) (Y (Z.r.r.l.w.q c) b.2.1) c d e
def R4:let B:=p b (p (p o x) (p y y));A n0 C b y a→A n1 C y (p z z) x→Lt (p z z) B→F a B o:=λa b c _ Y _ _ _ _ I _=>I Er (Y (Z.l.q Z.r.r.l.w) a.2.1) (Y (Z.r.r.l.w.q c) b.2.1) c
def R5:let B:=p b (p o (p x x));A n0 C b x a→A n1 C y u o→A n2 C x (p z z) u→Lt (p z z) B→Lt u B→Lt y B→F a B y:=λa b c d e f _ Y _ _ _ _ _ I=>I Er (Y (Z.l.q Z.r.r.l.w) a.2.1) (Y (f.q e) b.2.1) (Y (Z.r.r.l.w.q d) c.2.1) d e f
def S0 n:=∀⦃a b o⦄,A n C a b o→Le (p a o) b
def S2 n:=∀⦃a b o x⦄,A n C a b o→A n C x b o→E a x
def L0(I0:S0 n):S0 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:a.k1:=λc d=>((((b.v.E (c.z Er)).A.e d).C Z).x.a.C Z).r.l.f;have d:a.k2 n:=λd e=>((((b.v.j (I0 e)).A.x.b.C Z).x.e (d.z Er)).b.a.a.C Z).r.l.l.f;a.d c c d (λe f g h=>O<|have i:h.k1:=(λi j=>
  ((((((((b.v.j (I0 g)).A.E (e.z Er)).A.e (f.z Er)).a.C Z).b.a.C Z).x.b.a.C Z).r.r.h i).h (j.l.v j.r)).l.f);have j:h.k3 n:=λj k=>((I0 k).l.k (j.l.v j.r)).l.f;h.u i i j (λk _ l m o=>(((((((((((((b.v.j ((I0 g).j (o.v.j ((I0 l).j (I0 m))))).A.E (e.z Er)).A.e (f.z Er)).a.C Z).b.a.C Z).x.b.a.a.C Z).x.a.b.a.a.C Z).A.x.b.b.a.b.e (k.z Er)).a.C Z).A.x.b.b.b.b.C Z).A.a.C Z).x.b.b.b.C Z).x.b.b.C Z).l.f) j j) d λe f g h i=>
  ((((((b.v.j (i.v.j ((I0 f).j ((I0 g).j (I0 h))))).A.x.b.a.b.C Z).x.a.a.a.C Z).x.b.a.b.C e.d).x.b.a.a.C Z).C Z).r.r.f
def L1(I0:S0 n)(I1:U n)(I2:S2 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e=>have f:b.k4:=λf=>O<|c (e.b f).l.l;b.d (λ_=>f) (λ_=>f) f (λg h i j=>O<|have k:j.k1:=λk l=>((((I0 i).r.i (e.b h).l).r.l.h ((d.b g).t k)).h (l.l.v l.r)).l.f;have l:j.k3 n:=λl m=>((I0 m).l.k (l.l.v l.r)).l.f;j.u k k l (λm _ o p q=>
  ((((((((((I0 i).j (q.v.j ((I0 o).j (I0 p)))).x.b.a.a.C Z).A.x.b.b.b.e ((e.b h).l.s.z Er)).b.a.e (((d.b g).t m).z Er)).a.C Z).A.x.b.b.b.b.b.C Z).A.a.C Z).x.b.b.b.b.C Z).x.b.b.b.C Z).l.f) l l) f λg h=>h.k (a.a.e (d.t ((e.a g).z (e.b g).r.l)));
 have A1:Ag n C1:=λa b c=>λd e f _=>have g:b.k4:=λg=>O<|c (e.b g).l.l;b.d (λ_=>g) (λ_=>g) g (λh i j k=>have l:=((I0 j).r.i (e.b i).l).r;have m:=d.b h;O<|have o:f.k1:=(λo p=>O<|have q:k.k1:=λq r=>l.d (p.r.a (p.l.t ((o.a (m.t q)).t (r.l.v r.r)))).l;have r:k.k3 n:=(λr s=>
  ((I0 s).l.k (r.l.v r.r)).l.f);k.u q q r (λs t=>have u:=t.l.u (p.l.t (o.a (m.t s)));l.d (f.q I1 ((k.i m.s).j (u.z u)))) r r);have p:f.k3 n:=λp q=>((I0 q).l.k (p.l.v p.r)).l.f;f.u o o p (λq r=>O<|have s:k.k5:=λs t=>have u:=t.l.u (r.l.t (q.a (m.t s)));l.d (f.q I1 ((k.i m.s).j (u.z u)));have t:k.k3 n:=(λt u=>
  ((I0 u).l.k (t.l.v t.r)).l.f);k.u s s t s t t) p p) g λh i=>i.k (a.a.e (d.t ((e.a h).z (e.b h).r.l)));
 have A2:Ag n C2:=λa b c=>λd _=>have e:b.k4:=λe=>O<|c (d.b e).l.l;have f:b.k6 n:=(λf g h=>have i:=d.b f;have j:=i.r.l;O<|have k:h.k1:=λk l=>((((I0 g).r.i i.l).r.l.h (j.t k)).h (l.l.v l.r)).l.f;have l:h.k3 n:=λl m=>((I0 m).l.k (l.l.v l.r)).l.f;h.u k k l (λm _ o p q=>
  ((((((((((I0 g).j (q.v.j ((I0 o).j (I0 p)))).x.b.a.a.C Z).A.x.b.b.b.e (i.l.s.z Er)).b.a.e ((j.t m).z Er)).a.C Z).A.x.b.b.b.b.b.C Z).A.a.C Z).x.b.b.b.b.C Z).x.b.b.b.C Z).l.f) l l);b.d (λ_=>e) (λ_=>e) e (λ_=>f) e λg _=>f g;
 have A3:Ag n C3:=λa b c=>λd e f g=>O<|have h:b.k3 n:=λh i=>i.k (a.a.e (d.t ((e.a h).z (e.b h).r.l)));b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) h (λi j k l=>have m:=d.b i;have o:=(e.b j).l.s;O<|have p:g.k1:=(λp q=>O<|have r:l.k1:=λr s=>O<|c (I2 f ((k.j (q.r.a (q.l.t ((p.a (m.t r)).t (s.l.v s.r)))).l.s).e o));have s:l.k3 n:=(λs t=>
  ((I0 t).l.k (s.l.v s.r)).l.f);l.u r r s (λt u=>have v:=u.l.u (q.l.t (p.a (m.t t)));O<|c (I2 f ((k.j (g.q I1 ((l.i m.s).j (v.z v))).s).e o))) s s);have q:g.k3 n:=λq r=>((I0 r).l.k (q.l.v q.r)).l.f;g.u p p q (λr s=>O<|have t:l.k5:=(λt u=>
  have v:=u.l.u (s.l.t (r.a (m.t t)));O<|c (I2 f ((k.j (g.q I1 ((l.i m.s).j (v.z v))).s).e o)));have u:l.k3 n:=λu v=>((I0 v).l.k (u.l.v u.r)).l.f;l.u t t u t u u) q q) h h;
 have A4:Ag n C4:=λa b c=>λd _ e _=>have f:b.k4:=λf=>O<|c (d.b f).l.l;have g:b.k6 n:=(λg h i=>have j:=((I0 h).r.i (d.b g).l).r;have k:=(d.b g).r.l;O<|have l:e.k1:=(λl m=>O<|have o:i.k1:=λo p=>j.d (m.r.a (m.l.t ((l.a (k.t o)).t (p.l.v p.r)))).l;have p:i.k3 n:=(λp q=>
  ((I0 q).l.k (p.l.v p.r)).l.f);i.u o o p (λq r=>have s:=r.l.u (m.l.t (l.a (k.t q)));j.d (e.q I1 ((i.i k.s).j (s.z s)))) p p);have m:e.k3 n:=λm o=>((I0 o).l.k (m.l.v m.r)).l.f;e.u l l m (λo p=>O<|have q:i.k5:=λq r=>have s:=r.l.u (p.l.t (o.a (k.t q)));j.d (e.q I1 ((i.i k.s).j (s.z s)));have r:i.k3 n:=(λr s=>
  ((I0 s).l.k (r.l.v r.r)).l.f);i.u q q r q r r) m m);b.d (λ_=>f) (λ_=>f) f (λ_=>g) f λh _=>g h;
 have A5:Ag n C5:=λa b c=>λd _ e f=>O<|have g:b.k6 n:=(λg h i=>have j:=(d.b g).r.l;have k:=(d.b g).l.s;O<|have l:f.k1:=(λl m=>O<|have o:i.k1:=λo p=>O<|c (I2 e ((h.j (m.r.a (m.l.t ((l.a (j.t o)).t (p.l.v p.r)))).l.s).e k));have p:i.k3 n:=(λp q=>
  ((I0 q).l.k (p.l.v p.r)).l.f);i.u o o p (λq r=>have s:=r.l.u (m.l.t (l.a (j.t q)));O<|c (I2 e ((h.j (f.q I1 ((i.i j.s).j (s.z s))).s).e k))) p p);have m:f.k3 n:=λm o=>((I0 o).l.k (m.l.v m.r)).l.f;f.u l l m (λo p=>O<|have q:i.k5:=(λq r=>
  have s:=r.l.u (p.l.t (o.a (j.t q)));O<|c (I2 e ((h.j (f.q I1 ((i.i j.s).j (s.z s))).s).e k)));have r:i.k3 n:=λr s=>((I0 s).l.k (r.l.v r.r)).l.f;i.u q q r q r r) m m);b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (λ_=>g) (A4 b a (c ·.s)) λh _=>g h;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c)
def L2(I1:U n):S2 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>have d:a.k5:=λd e=>O<|have f:b.k5:=λf g=>O<|c (d.t (((e.a g).z (e.b g).r.l).u f));have g:b.k3 n:=λg h=>h.k (a.a.e (d.t ((e.a g).z (e.b g).r.l)));b.d f f g f g g;have e:a.k3 n:=(λe f=>
  O<|have g:b.k5:=λg h=>f.k (b.a.e (g.t ((e.a h).s.z (e.b h).r.l.s)));have h:b.k3 n:=λh i=>O<|c (f.q I1 ((i.i (e.a h).s).j (e.b h).r.l.s));b.d g g h g h h);a.d d d e d e e
theorem all (n:Nat):S0 n∧U n∧S2 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1;have J1:=@L1 n I.1 I.2.1 I.2.2;have J2:=@L2 n I.2.1;⟨J0,J1,J2⟩
theorem M0{a b o x y z u v s t d e}(n:Nat):A n True b o x→A n True y y z→A n True o z u→A n True a u v→A n True o o s→A n True v s t→A n True b t d→A n True x d e→E a e:=have I0:=(all n).1;have I1:=(all n).2.1;λa b c d e f g h=>
  Eb λi=>b.y (λj=>open T in e.y (λk=>a.y (λl=>c.y (λm=>open T in d.y (λo=>f.y (λp=>g.y (λq=>i (((h.i l).j (q.t (Er.z (p.t ((o.t (Er.z (m.t (Er.z j)))).z k))))).v I1 R0).s) λq=>have r:q.k7:=λr=>have s:=k.v (p.b r);have t:=s.l.a s.r;((s.l.b s.r).u t).s.d.l.F t;have s:q.k8 n:=(λs t=>
  have u:=k.v (p.b s);have v:=u.l.b u.r;O<|have w:t.k1:=λw x=>(x.r.d.l.l.h (v.t w)).F x.l;have x:t.k3 n:=λx y=>((I0 y).l.k (x.l.v x.r)).l.f;t.u w w x (λy _ z A B=>(((((((B.G.j ((I0 z).j (I0 A))).A.x.a.a.e ((v.t y).z Er)).a.C Z).A.x.a.C Z).A.x.C Z).a.C Z).C Z).l.f) x x);have t:q.k6 n:=(λt u v=>
  have w:=k.v (p.b t);O<|have x:v.k1:=λx y=>((((I0 u).r.h (w.l.v w.r)).h x).h (y.l.v y.r)).l.f;have y:v.k3 n:=λy z=>((I0 z).l.k (y.l.v y.r)).l.f;v.u x x y (λz A B C D=>(((((((((I0 u).j (D.v.j ((I0 B).j (I0 C)))).x.b.a.a.C Z).A.x.b.b.b.e ((w.l.v w.r).z Er)).a.e (z.z Er)).a.C Z).x.a.e (z.z Er)).a.C (A.l.v A.r).d).x.a.b.b.a.b.C Z).r.r.l.f) y y);q.u (λ_=>r) (λ_=>s) r (λ_=>t) (λu _=>s u) λu _=>t u) λp=>
  have q:p.k5:=λq r=>have s:=o.v q;have t:=k.v r;((s.l.t (t.l.v t.r)).d.r.l.h (s.r.v m)).d (t.l.u s.l);have r:p.k3 n:=λr s=>((I0 s).l.k ((k.a r).v (k.b r))).l.f;p.u q q r q r r) λo=>have p:o.k7:=λp=>have q:=j.v (m.b p);have r:=q.l.a q.r;((q.l.b q.r).u r).s.d.l.F r;have q:o.k8 n:=(λq r=>
  have s:=j.v (m.b q);have t:=s.l.b s.r;O<|have u:r.k1:=λu v=>(v.r.d.l.l.h (t.t u)).F v.l;have v:r.k3 n:=λv w=>((I0 w).l.k (v.l.v v.r)).l.f;r.u u u v (λw _ x y z=>(((((((z.G.j ((I0 x).j (I0 y))).A.x.a.a.e ((t.t w).z Er)).a.C Z).A.x.a.C Z).A.x.C Z).a.C Z).C Z).l.f) v v);have r:o.k6 n:=(λr s t=>
  have u:=j.v (m.b r);O<|have v:t.k1:=λv w=>((((I0 s).r.h (u.l.v u.r)).h v).h (w.l.v w.r)).l.f;have w:t.k3 n:=λw x=>((I0 x).l.k (w.l.v w.r)).l.f;t.u v v w (λx y z A B=>(((((((((I0 s).j (B.v.j ((I0 z).j (I0 A)))).x.b.a.a.C Z).A.x.b.b.b.e ((u.l.v u.r).z Er)).a.e (x.z Er)).a.C Z).x.a.e (x.z Er)).a.C (y.l.v y.r).d).x.a.b.b.a.b.C Z).r.r.l.f) w w);o.u (λ_=>p) (λ_=>q) p (λ_=>r) (λs _=>q s) λs _=>r s) λm=>
  have o:=m.j j;d.y (λp=>f.y (λq=>g.y (λr=>have s:m.k5:=λs t=>O<|i (((h.i l).j (r.t (Er.z (q.t (p.z k))))).v I1 (R1 o (Zt λu=>(((u.x.b.a.e (s.z Er)).a.C (j.a t).s.d).r.l.h s).F (j.a t)))).s;have t:m.k3 n:=λt u=>((I0 u).l.k ((j.a t).v (j.b t))).l.f;m.u s s t s t t) λr=>
  have s:m.k5:=λs t=>O<|have u:r.k9:=λu=>have v:=s.v (k.b (q.b u));(v.r.d.k (v.l.v ((j.a t).v (j.b t)))).l.f;r.u (λ_=>u) (λ_=>u) u (λ_=>u) u u;have t:m.k3 n:=λt u=>((I0 u).l.k ((j.a t).v (j.b t))).l.f;m.u s s t s t t) λq=>open T in have r:m.k10 n:=(λr s=>
  O<|have t:q.k5:=λt u=>O<|have v:s.k5:=λv w=>have x:=(r.b (k.b u)).v v;((p.b t).t (x.l.t (w.l.v w.r))).d.r.l.F ((p.b t).t x.r);have w:s.k3 n:=λw x=>((I0 x).l.k (w.l.v w.r)).l.f;s.u v v w v w w;have u:q.k3 n:=λu v=>((I0 v).l.k ((k.a u).v r)).o (r.b (k.b u));q.u t t u t u u);have s:m.k3 n:=(λs t=>
  ((I0 t).l.k ((j.a s).v (j.b s))).l.f);m.u (λt u=>have v:=j.b u;have w:=j.a u;have x:q.k7:=λx=>have y:=t.v (k.b x);have z:=v.b (w.t y.l);(z.r.a y.r).d.o (z.l.v z.r);have y:q.k8 n:=(λy z=>have A:=t.v (k.b y);have B:=v.b (w.t A.l);O<|have C:z.k1:=(λC D=>
  (((D.r.d.l.l.i B).l.h A.r).h C).F D.l);have D:z.k3 n:=λD E=>((I0 E).l.k (D.l.v D.r)).l.f;z.u C C D (λE F G J K=>((((((((K.v.j ((I0 G).j (I0 J))).A.x.a.a.e (B.s.z Er)).a.e (A.r.z Er)).a.e (E.z Er)).a.C Z).x.a.e (E.z Er)).a.C (F.l.v F.r).d).x.a.b.b.a.b.C Z).r.l.f) D D);q.u (λ_=>x) (λ_=>y) x (λz A B C=>
  have D:=t.v (k.b A);have E:=D.l.v (w.v v);O<|have F:C.k1:=λF G=>((((I0 B).r.h E).l.h ((p.b z).t F)).h (G.l.v G.r)).l.f;have G:C.k3 n:=λG J=>((I0 J).l.k (G.l.v G.r)).l.f;C.u F F G (λJ K L M N=>((((((((((I0 B).j (N.v.j ((I0 L).j (I0 M)))).x.b.a.a.C Z).A.x.b.b.b.e (E.z Er)).a.a.e (((p.b z).t J).z Er)).a.C Z).x.a.a.e (D.r.z Er)).a.e (J.z Er)).a.C (K.l.v K.r).d).x.b.b.a.b.b.b.a.b.C Z).r.r.l.f) G G) (λz _=>y z) λz A=>
  ((I0 A).l.k ((k.a z).v t)).o (t.b (k.b z))) (λt _=>r t) s (λt _ _=>r t) s s) λp=>open T in f.y (λq=>g.y (λr=>have s:=(h.i l).j (r.t (Er.z (q.t (Er.z k))));have t:m.k1:=(λt u=>have v:=j.a u;have w:=v.v (j.b u);O<|i (s.v I1 (R3 p o (Zt λx=>
  (((x.x.b.a.e (t.z Er)).a.C v.s.d).r.l.h t).F v) ((Z.r.r.l.h t).h w).l.w (((Z.r.r.l.h t).h w).l.u (I0 p)).l.w)).s);have u:m.k3 n:=λu v=>((I0 v).l.k ((j.a u).v (j.b u))).l.f;m.u t t u (λv w x y z=>have A:=j.a w;have B:=(A.v (j.b w)).d;O<|i (s.v I1 (R3 p o (Zt λC=>
  (((C.x.b.a.e (v.z Er)).a.C A.s.d).r.l.h v).F A) (Zt λC=>(((((((z.v.j ((I0 x).j ((I0 y).j C))).A.x.b.b.b.b.a.e (v.z Er)).a.C Z).x.a.e (v.z Er)).a.C B).x.a.b.b.a.b.C Z).x.a.b.C Z).l.l.f) (Zt λC=>(((((((((I0 p).j (z.v.j ((I0 x).j ((I0 y).j C)))).x.b.a.a.C Z).A.x.a.b.b.b.a.e (v.z Er)).a.C Z).x.a.e (v.z Er)).a.C B).x.a.b.b.a.b.C Z).x.a.a.a.C Z).l.l.f))).s) u u) λr=>
  have s:m.k5:=λs t=>O<|have u:r.k9:=λu=>have v:=s.v (k.b (q.b u));(v.r.d.k (v.l.v ((j.a t).v (j.b t)))).l.f;r.u (λ_=>u) (λ_=>u) u (λ_=>u) u u;have t:m.k3 n:=λt u=>((I0 u).l.k ((j.a t).v (j.b t))).l.f;m.u s s t s t t) λq=>have r:m.k1:=(λr s=>
  have t:=j.v s;O<|have u:q.k7:=λu=>have v:=r.v (k.b u);have w:=t.r.b (t.l.t v.l);(w.r.a v.r).d.o (w.l.v w.r);have v:q.k5:=λv w=>((((I0 p).r.h v).h ((k.a w).v r)).h (t.l.v t.r)).l.f;have w:q.k3 n:=λw x=>((I0 x).l.k ((k.a w).v r)).o (r.b (k.b w));q.u (λ_=>u) v u v w w);have s:m.k3 n:=(λs t=>
  ((I0 t).l.k ((j.a s).v (j.b s))).l.f);m.u r r s (λt u v w x=>O<|have y:q.k7:=λy=>have z:=t.v (k.b y);have A:=(j.b u).b ((j.a u).t z.l);(A.r.a z.r).d.o (A.l.v A.r);have z:q.k5:=λz A=>((((((((((I0 p).j (x.v.j ((I0 v).j (I0 w)))).x.b.a.a.C Z).A.x.b.b.b.e (z.z Er)).a.e (((k.a A).v t).z Er)).a.C Z).A.x.b.b.b.b.C Z).A.a.C Z).x.b.b.b.C Z).x.b.b.C Z).l.f;have A:q.k3 n:=(λA B=>
  ((I0 B).l.k ((k.a A).v t)).o (t.b (k.b A)));q.u (λ_=>y) z y z A A) s s) λl=>c.y (λm=>open T in d.y (λo=>f.y (λp=>g.y (λq=>i ((h.j (q.t (Er.z (p.t ((o.t (Er.z (m.t (Er.z j)))).z k))))).v I1 (R2 l)).s) λq=>have r:q.k7:=λr=>have s:=k.v (p.b r);have t:=s.l.a s.r;((s.l.b s.r).u t).s.d.l.F t;have s:q.k5:=(λs t=>
  (((I0 l).l.h s).k ((p.a t).v o)).o m);have t:q.k3 n:=λt u=>(((I0 u).l.k ((p.a t).v o)).h m).o (k.b (p.b t));q.u (λ_=>r) s r s t t) λp=>have q:p.k5:=λq r=>have s:=o.v q;have t:=k.v r;((s.l.t (t.l.v t.r)).d.r.l.h (s.r.v m)).d (t.l.u s.l);have r:p.k3 n:=(λr s=>
  ((I0 s).l.k ((k.a r).v (k.b r))).l.f);p.u q q r q r r) λo=>have p:o.k7:=λp=>have q:=j.v (m.b p);have r:=q.l.a q.r;((q.l.b q.r).u r).s.d.l.F r;have q:o.k8 n:=(λq r=>have s:=j.v (m.b q);have t:=s.l.b s.r;O<|have u:r.k1:=λu v=>(v.r.d.l.l.h (t.t u)).F v.l;have v:r.k3 n:=(λv w=>
  ((I0 w).l.k (v.l.v v.r)).l.f);r.u u u v (λw _ x y z=>(((((((z.G.j ((I0 x).j (I0 y))).A.x.a.a.e ((t.t w).z Er)).a.C Z).A.x.a.C Z).A.x.C Z).a.C Z).C Z).l.f) v v);have r:o.k6 n:=(λr s t=>have u:=j.v (m.b r);O<|have v:t.k1:=λv w=>((((I0 s).r.h (u.l.v u.r)).h v).h (w.l.v w.r)).l.f;have w:t.k3 n:=(λw x=>
  ((I0 x).l.k (w.l.v w.r)).l.f);t.u v v w (λx y z A B=>(((((((((I0 s).j (B.v.j ((I0 z).j (I0 A)))).x.b.a.a.C Z).A.x.b.b.b.e ((u.l.v u.r).z Er)).a.e (x.z Er)).a.C Z).x.a.e (x.z Er)).a.C (y.l.v y.r).d).x.a.b.b.a.b.C Z).r.r.l.f) w w);o.u (λ_=>p) (λ_=>q) p (λ_=>r) (λs _=>q s) λs _=>r s) λm=>
  have o:=m.j j;d.y (λp=>f.y (λq=>g.y (λr=>have s:m.k5:=λs t=>O<|i ((h.j (r.t (Er.z (q.t (p.z k))))).v I1 (R4 l o (Zt λu=>(((u.x.b.a.e (s.z Er)).a.C (j.a t).s.d).r.l.h s).F (j.a t)))).s;have t:m.k3 n:=λt u=>((I0 u).l.k ((j.a t).v (j.b t))).l.f;m.u s s t s t t) λr=>
  have s:m.k5:=λs t=>O<|have u:r.k9:=λu=>have v:=s.v (k.b (q.b u));(v.r.d.k (v.l.v ((j.a t).v (j.b t)))).l.f;r.u (λ_=>u) (λ_=>u) u (λ_=>u) u u;have t:m.k3 n:=λt u=>((I0 u).l.k ((j.a t).v (j.b t))).l.f;m.u s s t s t t) λq=>open T in have r:m.k10 n:=(λr s=>
  O<|have t:q.k5:=λt u=>O<|have v:s.k5:=λv w=>have x:=(r.b (k.b u)).v v;((p.b t).t (x.l.t (w.l.v w.r))).d.r.l.F ((p.b t).t x.r);have w:s.k3 n:=λw x=>((I0 x).l.k (w.l.v w.r)).l.f;s.u v v w v w w;have u:q.k3 n:=λu v=>((I0 v).l.k ((k.a u).v r)).o (r.b (k.b u));q.u t t u t u u);have s:m.k3 n:=(λs t=>
  ((I0 t).l.k ((j.a s).v (j.b s))).l.f);m.u (λt u=>have v:=j.b u;have w:=j.a u;have x:q.k7:=λx=>have y:=t.v (k.b x);have z:=v.b (w.t y.l);(z.r.a y.r).d.o (z.l.v z.r);have y:q.k8 n:=(λy z=>have A:=t.v (k.b y);have B:=v.b (w.t A.l);O<|have C:z.k1:=(λC D=>
  (((D.r.d.l.l.i B).l.h A.r).h C).F D.l);have D:z.k3 n:=λD E=>((I0 E).l.k (D.l.v D.r)).l.f;z.u C C D (λE F G J K=>((((((((K.v.j ((I0 G).j (I0 J))).A.x.a.a.e (B.s.z Er)).a.e (A.r.z Er)).a.e (E.z Er)).a.C Z).x.a.e (E.z Er)).a.C (F.l.v F.r).d).x.a.b.b.a.b.C Z).r.l.f) D D);q.u (λ_=>x) (λ_=>y) x (λz A B C=>
  have D:=t.v (k.b A);have E:=D.l.v (w.v v);O<|have F:C.k1:=λF G=>((((I0 B).r.h E).l.h ((p.b z).t F)).h (G.l.v G.r)).l.f;have G:C.k3 n:=λG J=>((I0 J).l.k (G.l.v G.r)).l.f;C.u F F G (λJ K L M N=>((((((((((I0 B).j (N.v.j ((I0 L).j (I0 M)))).x.b.a.a.C Z).A.x.b.b.b.e (E.z Er)).a.a.e (((p.b z).t J).z Er)).a.C Z).x.a.a.e (D.r.z Er)).a.e (J.z Er)).a.C (K.l.v K.r).d).x.b.b.a.b.b.b.a.b.C Z).r.r.l.f) G G) (λz _=>y z) λz A=>
  ((I0 A).l.k ((k.a z).v t)).o (t.b (k.b z))) (λt _=>r t) s (λt _ _=>r t) s s) λp=>open T in f.y (λq=>g.y (λr=>have s:=h.j (r.t (Er.z (q.t (Er.z k))));have t:m.k1:=(λt u=>have v:=j.a u;have w:=v.v (j.b u);O<|i (s.v I1 (R5 l p o (Zt λx=>
  (((x.x.b.a.e (t.z Er)).a.C v.s.d).r.l.h t).F v) ((Z.r.r.l.h t).h w).l.w (((Z.r.r.l.h t).h w).l.u (I0 p)).l.w)).s);have u:m.k3 n:=λu v=>((I0 v).l.k ((j.a u).v (j.b u))).l.f;m.u t t u (λv w x y z=>have A:=j.a w;have B:=(A.v (j.b w)).d;O<|i (s.v I1 (R5 l p o (Zt λC=>
  (((C.x.b.a.e (v.z Er)).a.C A.s.d).r.l.h v).F A) (Zt λC=>(((((((z.v.j ((I0 x).j ((I0 y).j C))).A.x.b.b.b.b.a.e (v.z Er)).a.C Z).x.a.e (v.z Er)).a.C B).x.a.b.b.a.b.C Z).x.a.b.C Z).l.l.f) (Zt λC=>(((((((((I0 p).j (z.v.j ((I0 x).j ((I0 y).j C)))).x.b.a.a.C Z).A.x.a.b.b.b.a.e (v.z Er)).a.C Z).x.a.e (v.z Er)).a.C B).x.a.b.b.a.b.C Z).x.a.a.a.C Z).l.l.f))).s) u u) λr=>
  have s:m.k5:=λs t=>O<|have u:r.k9:=λu=>have v:=s.v (k.b (q.b u));(v.r.d.k (v.l.v ((j.a t).v (j.b t)))).l.f;r.u (λ_=>u) (λ_=>u) u (λ_=>u) u u;have t:m.k3 n:=λt u=>((I0 u).l.k ((j.a t).v (j.b t))).l.f;m.u s s t s t t) λq=>have r:m.k1:=(λr s=>
  have t:=j.v s;O<|have u:q.k7:=λu=>have v:=r.v (k.b u);have w:=t.r.b (t.l.t v.l);(w.r.a v.r).d.o (w.l.v w.r);have v:q.k5:=λv w=>((((I0 p).r.h v).h ((k.a w).v r)).h (t.l.v t.r)).l.f;have w:q.k3 n:=λw x=>((I0 x).l.k ((k.a w).v r)).o (r.b (k.b w));q.u (λ_=>u) v u v w w);have s:m.k3 n:=(λs t=>
  ((I0 t).l.k ((j.a s).v (j.b s))).l.f);m.u r r s (λt u v w x=>O<|have y:q.k7:=λy=>have z:=t.v (k.b y);have A:=(j.b u).b ((j.a u).t z.l);(A.r.a z.r).d.o (A.l.v A.r);have z:q.k5:=λz A=>((((((((((I0 p).j (x.v.j ((I0 v).j (I0 w)))).x.b.a.a.C Z).A.x.b.b.b.e (z.z Er)).a.e (((k.a A).v t).z Er)).a.C Z).A.x.b.b.b.b.C Z).A.a.C Z).x.b.b.b.C Z).x.b.b.C Z).l.f;have A:q.k3 n:=(λA B=>
  ((I0 B).l.k ((k.a A).v t)).o (t.b (k.b A)));q.u (λ_=>y) z y z A A) s s) λk=>(I0 k).l.f) λj=>(I0 j).l.f
theorem Y{a b o x y z u v}(n:Nat):A n True (g 3) (g 3) a→A n True (g 2) a b→A n True (g 1) b o→A n True (g 4) (g 4) x→A n True (g 0) x y→A n True (g 1) y z→A n True o z u→A n True u (g 2) v→E (g 0) v→C:=have I0:=(all n).1;λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>((I0 c).l.u Zg).f
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λx0 x2 x3 x1=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (op (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4))))) (gen 2) (Wa (op (gen 1) (op (gen 2) (op (gen 3) (gen 3)))) (op (gen 1) (op (gen 0) (op (gen 4) (gen 4)))) (Wa (gen 1) (op (gen 0) (op (gen 4) (gen 4))) (Wa (gen 0) (op (gen 4) (gen 4)) (Wa (gen 4) (gen 4) (Wa (gen 1) (op (gen 2) (op (gen 3) (gen 3))) (Wa (gen 2) (op (gen 3) (gen 3)) (Wa (gen 3) (gen 3) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 2) (gen 4) (gen 1) (gen 3)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
