/- There is a magma that satisfies

    x = (y ◇ y) ◇ (((x ◇ y) ◇ z) ◇ ((x ◇ (y ◇ x)) ◇ z))

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = (y ◇ y) ◇ (((x ◇ y) ◇ z) ◇ ((x ◇ (y ◇ x)) ◇ z))
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  ⟨x,x⟩ · ⟨⟨⟨y,x⟩,z⟩,⟨⟨y,⟨x,y⟩⟩,z⟩⟩ → y
  ⟨x,x⟩ · ⟨y,⟨⟨z,⟨x,z⟩⟩,w⟩⟩ → z  if ⟨z,x⟩ · w ⇒ y  when |⟨z,x⟩| < |⟨y,⟨⟨z,⟨x,z⟩⟩,w⟩⟩|
  ⟨x,x⟩ · ⟨⟨⟨y,x⟩,z⟩,⟨⟨y,w⟩,z⟩⟩ → y  if x · y ⇒ w
  ⟨x,x⟩ · ⟨⟨y,z⟩,⟨⟨w,⟨x,w⟩⟩,z⟩⟩ → w  if w · x ⇒ y
  ⟨x,x⟩ · ⟨y,⟨⟨z,⟨x,z⟩⟩,w⟩⟩ → z  if u · w ⇒ y, z · x ⇒ u  when |u| < |⟨y,⟨⟨z,⟨x,z⟩⟩,w⟩⟩|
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
abbrev C0(K:Rel)(a b o:T):=∀{x y},E a (p x x)→E b (p (p (p o x) y) (p (p o (p x o)) y))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y z},let B:=p y (p (p o (p x o)) z);E a (p x x)→E b B→K C (p o x) z y→Lt (p o x) B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z},E a (p x x)→E b (p (p (p o x) y) (p (p o z) y))→K C x o z→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},E a (p x x)→E b (p (p y z) (p (p o (p x o)) z))→K C o x y→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z u},let B:=p y (p (p o (p x o)) z);E a (p x x)→E b B→K C u z y→K C o x u→Lt u B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (b.e d).l.l.l) (λc d e f=>I e.a.l) (λc d e=>I e.b) (λc d e=>I e.a) (λc d e f g=>I f.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k7(_:A I L a b o):=∀{P:Prop}{x},E a (p x x)→P
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p y (p (p o (p x o)) z))→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p (p (p o x) y) (p (p o z) y))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o (p y o)) z))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p o x) y) (p (p o z) y))→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y z},E b (p x (p (p o y) z))→P
abbrev A.k10(_:A I L a b o) n:=∀{P:Prop}{x y z u},E a (p x x)→E b (p y (p (p o (p x o)) z))→A n C u z y→P
abbrev A.k9(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x (p (p o (p y o)) z))→A n C u z x→P
abbrev A.k8(_:A I L a b o) n:=∀{P:Prop}{x y},A n C o x y→P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x y},E a (p x x)→A n C o x y→P
def R0:F (p a a) (p (p (p b a) o) (p (p b (p a b)) o)) b:=λ_ Y I _ _ _ _=>I Er Er
def R1:let B:=p b (p (p o (p a o)) x);A n0 C (p o a) x b→Lt (p o a) B→F (p a a) B o:=λa b _ Y _ I _ _ _=>I Er Er (Y (b.q Z.r.r.w) a.2.1) b
def R2:A n0 C a b x→F (p a a) (p (p (p b a) o) (p (p b x) o)) b:=λa _ Y _ _ I _ _=>I Er Er (Y (Z.l.l.r.w.q Z.l.l.l.w) a.2.1)
def R3:A n0 C x a b→F (p a a) (p (p b o) (p (p x (p a x)) o)) x:=λa _ Y _ _ _ I _=>I Er Er (Y (Z.r.l.l.w.q Z.r.l.r.l.w) a.2.1)
def R4:let B:=p b (p (p o (p a o)) x);A n0 C y x b→A n1 C o a y→Lt y B→F (p a a) B o:=λa b c _ Y _ _ _ _ I=>I Er Er (Y (c.q Z.r.r.w) a.2.1) (Y (Z.r.l.l.w.q Z.r.l.r.l.w) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o→Le (p o o) b
def S2 n:=∀⦃a b o x y z u⦄,A n C a (p b o) (p x y)→A n C z o (p y u)→Lt y z
def S3 n:=∀⦃a b o x y z u v⦄,A n C a (p (p b o) x) (p y (p z y))→A n C (p b u) x (p (p z z) (p v (p z z)))→C
def L0:S0 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:a.k1:=λc=>((b.v.e c).a.a.C Z).r.r.l.l.f;have d:a.k2:=λd=>((b.v.e d).x.a.a.C Z).l.r.f;a.d (λ_=>c) (λ_=>d) (λ_=>c) (λ_=>d) λ_=>d
def L1:U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λ_ d=>have e:b.k1:=λe=>O<|c (d.a e).l.l;have f:b.k2:=λf=>O<|c (d.b f).l.l;b.d (λ_=>e) (λ_=>f) (λ_=>e) (λ_=>f) λ_=>f;
 have B1{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k3:=λa b c=>λd=>O<|have e:b.k3:=λe=>O<|c (d.b e).l.l;b.d (λ_=>e) (λ_=>e) (λ_=>e) (λ_=>e) λ_=>e;
 have A1:Ag n C1:=λa b c=>λ_=>B1 a b c;
 have A2:Ag n C2:=λa b c=>λ_=>B1 a b c;
 have A3:Ag n C3:=λa b c=>λ_=>B1 a b c;
 have A4:Ag n C4:=λa b c=>λ_=>B1 a b c;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
def L2:S2 (succ n):=λ_ _ _ _ _ _ _=>λa b=>Zt λc=>have d:a.k3:=(λd=>O<|have e:b.k4:=λe f=>(c.h e).F (d.r.a f).l.r;have f:b.k5 n:=λf g=>O<|have h:g.k4:=λh i=>((c.h f).h i).l.r.F h.l;have i:g.k6:=λi j=>((c.h f).k j).l.r.l.F i.l;g.u h i h i i;b.d e (λg _ h _=>
  have i:h.k7:=λi=>(c.h g).o (i.r.u i.l);h.u i i i i i) e (λg _=>f g) λg _ _=>f g);a.d (λ_=>d) (λ_=>d) (λ_=>d) (λ_=>d) λ_=>d
def L3:S3 (succ n):=λ_ _ _ _ _ _ _ _=>λa b=>have c:a.k1:=(λc=>O<|have d:b.k4:=λd e=>(((c.r.a e).l.r.u d.l).t c.l.l).l.d.r.l.f;have e:b.k8 n:=λe=>O<|have f:e.k7:=λf=>(f.r.u f.l).r.s.d.l.f;e.u f f f f f;b.d d (λf _ g _=>have h:g.k7:=(λh=>
  have i:=((c.l.l.v (f.l.t h.r)).u h.l).l;(i.r.u i.l).s.d.r.f);g.u h h h h h) d (λ_ _=>e) λ_ _ _=>e);have d:a.k8 n:=λd=>O<|have e:d.k7:=λe=>(e.r.u e.l).s.d.r.f;d.u e e e e e;a.d (λ_=>c) (λ_ e f _=>have g:b.k4:=(λg h=>have i:=e.r.v h;have j:=i.l.l;O<|have k:f.k1:=(λk=>
  (((i.r.a k).l.l.u e.l).l.d.i (j.r.u g.l)).l.f);have l:f.k6:=λl m=>((((j.l.v (l.l.t (l.r.v (i.l.r.t (i.r.b m)).l)).l).u e.l).l.u (j.r.u g.l)).r.d.h j.l).l.f;f.u (λ_=>k) l (λ_=>k) l l);have h:b.k8 n:=λh=>O<|have i:h.k7:=λi=>(i.r.u i.l).r.s.d.l.f;h.u i i i i i;b.d g (λi j k _=>
  have l:=e.r.v j;have m:=l.l;have o:f.k1:=λo=>have p:=(l.r.a o).l.l.u e.l;b.k (a.b.e ((Er.z (p.r.v (p.l.t (i.l.u i.r)))).z Er));have p:f.k6:=(λp q=>O<|have r:k.k4:=λr s=>have t:=((r.l.t ((i.l.t r.r).v (e.l.t ((l.r.b q).a s).l).l)).u m).l;(t.l.v t.r).d.r.f;have s:k.k8 n:=(λs=>
  O<|have t:s.k7:=λt=>((m.t t).r.u (m.t t).l).l.s.d.o (p.r.u p.l);s.u t t t t t);k.u r (λt _ u _=>have v:u.k7:=λv=>have w:=(((t.l.t v.r).u v.l).u m).l;(w.l.v w.r).d.r.f;u.u v v v v v) r (λ_ _=>s) λ_ _ _=>s);f.u (λ_=>o) p (λ_=>o) p p) g (λ_ _=>h) λ_ _ _=>h) (λ_=>c) (λ_ _=>d) λ_ _ _=>d
theorem all (n:Nat):S0 n∧U n∧S2 n∧S3 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ _ _ h=>O h.z,λ_ _ _ _ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n;have J3:=@L3 n;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True b b o→A n True a b x→A n True x y z→A n True b a u→A n True a u v→A n True v y s→A n True z s t→A n True o t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e f g h=>
  Eb λi=>a.y (λj=>have k:=h.i j;b.y (λl=>c.y (λm=>have o:=m.t (l.z Er);open T in d.y (λp=>e.y (λq=>f.y (λr=>g.y (λs=>i ((k.j (s.t (o.z (r.t ((q.t (Er.z p)).z Er))))).v I1 R0).s) λs=>have t:s.k4:=λt u=>(q.a (r.a u)).d.r.o ((m.a t).v l);have u:s.k6:=(λu v=>
  have w:=m.v u;(l.a (w.l.t (w.r.v (r.b v)))).d.r.l.o (w.l.v l));s.u t u t u u) λr=>have s:r.k7:=λs=>((p.v (q.b s)).u (q.a s)).s.d.r.f;r.u s s s s s) λq=>have r:q.k6:=λr s=>(r.a (p.b s)).d.r.l.f;q.u r r (λs t u=>have v:=s.a (p.b t);have w:u.k4:=(λw x=>
  x.d.l.l.l.d ((v.b w).u (v.a w)));have x:u.k6:=λx y=>y.d.r.l.l.d ((v.b x).u (v.a x));u.u w x w x x) r r) λp=>e.y (λq=>f.y (λr=>g.y (λs=>i ((k.j (s.t (o.z (r.t (q.z Er))))).v I1 (R2 p)).s) λs=>have t:s.k4:=λt u=>(q.a (r.a u)).d.r.o ((m.a t).v l);have u:s.k6:=(λu v=>
  have w:=m.v u;(l.a (w.l.t (w.r.v (r.b v)))).d.r.l.o (w.l.v l));s.u t u t u u) λr=>have s:r.k7:=λs=>(I0 p).l.d ((q.b s).u (q.a s));r.u s s s s s) λq=>have r:q.k6:=λr s=>(((((I0 p).E r).e (s.z Er)).b.a.b.a.C Z).r.r.r.r.k s).l.r.l.f;q.u r r (λs t=>
  (((((I0 p).E s).e (t.z Er)).a.a.b.C Z).r.r.r.h t).l.r.f) r r) λm=>d.y (λo=>e.y (λp=>f.y (λq=>g.y (λr=>i ((k.j (r.t (Er.z (q.t ((p.t (Er.z o)).z Er))))).v I1 (R1 (m.i l) (Zt λs=>(s.x.a.a.C Z).l.l.f))).s) λr=>open T in have s:m.k4:=(λs t=>
  have u:=l.a s;O<|have v:r.k1:=λv=>(t.a (q.b v)).l.s.d.r.o (u.v (p.a (q.a v)));r.u (λ_=>v) (λw x y _=>have z:y.k7:=λz=>(z.r.d.i ((t.a (q.b x)).l.t z.l)).l.o w;y.u z z z z z) (λ_=>v) (λw x=>have y:=t.v (q.b x);have z:=(y.r.u (p.b (q.a x))).t o;((y.l.r.v z.r).u ((z.l.t (l.b s)).u u)).l.d.o w) λw x y z _=>
  have A:=q.v x;have B:=t.v A.r;have C:=A.l.v p;have D:y.k1:=λD=>(p.a (A.l.t ((w.a (B.r.t D).l.l).v (B.l.r.a (B.r.t D).r)))).d.o C;have E:y.k9 n:=λE F=>have G:=B.r.t E;have J:=B.l.r.v G.r;((((((((I0 F).E (B.l.l.t J.r).s).e (G.l.s.z Er)).a.C Z).r.i G.l).l.h w).h J.l).h C).d u;y.u (λ_=>D) (λ_=>E) (λ_=>D) (λF G J=>
  (((I0 z).l.h F).u (I0 J)).l.o ((B.r.t G).l.l.v w)) λ_=>E);have t:m.k10 n:=(λt u v=>have w:=l.v t;have x:=w.l;O<|have y:r.k4:=λy z=>have A:=p.v (q.a z);((((((u.b (q.b z)).u A.r).t o).l.t w.r).u x).t A.l).r.s.d.r.o y;r.u y (λz A B _=>have C:=u.v (q.b A);have D:=C.r;B.u (λE F=>
  have G:=D.t F;have J:=E.l.t (E.r.v (z.a G.l.l));(((((((I0 v).E G.r).C (C.l.t (J.z (E.r.z J))).d).E G.l.r.s).e C.l).e ((J.t ((q.a A).v p)).z Er)).a.C x.d).r.d ((Er.z (E.l.u E.r)).u z)) (λ_ E F _=>I3 ((v.j (D.t E).r).e C.l) (F.e ((D.t E).l.v (z.z (Er.z z))))) (λE F G=>
  G.k (c.o.e (z.t (E.r.z (z.a (D.t F).l.l))))) (λE F G=>((I0 G).l.h ((D.t F).l.l.v z)).d E.r) λE F G J=>(((I2 ((v.j (D.t F).r).e C.l) (G.e ((D.t F).l.v ((z.t (Er.z (E.r.u E.l))).z Er)))).l.e E.r).u (I0 J)).l.f) y (λ_ z=>(((((u.b (q.b z)).u (p.b (q.a z))).t o).l.t w.r).u x).s.d.r.l.F x) λz A B C _=>
  have D:=u.v (q.b A);have E:B.k4:=λE F=>((I0 C).l.h E).F (z.b (D.r.t F).l.l);have F:B.k8 n:=λF=>O<|have G:F.k7:=λG=>have J:=p.v ((q.a A).t G);((o.v J.r).u J.l).s.d.r.f;F.u G G G G G;B.u E (λ_ G J _=>I3 ((v.j (D.r.t G).r).e D.l) (J.e ((D.r.t G).l.v (z.z (Er.z z))))) E (λ_ _=>F) λ_ _ _=>F);m.u s t s (λu v w=>
  have x:=l.b u;have y:=l.a u;have z:r.k4:=λz A=>have B:=p.v (q.a A);((((((v.b (q.b A)).u B.r).t o).l.t x).u y).t B.l).r.s.d.r.o z;have A:r.k10 n:=(λA B C=>have D:=v.v (q.b B);have E:=(q.a B).v p;O<|have F:w.k6:=λF G=>have J:=y.t G;have K:=(A.a F).s.d;((((((((((((((((((I0 C).E D.r.s).A.E (A.z Er)).A.e (E.z Er)).a.e (J.z Er)).b.a.b.a.C K).x.b.b.b.a.e (o.z Er)).b.e (J.z Er)).b.a.b.a.C K).A.x.b.b.b.a.C x.d).E (A.z Er)).A.a.e (E.z Er)).a.e (J.z Er)).b.a.b.a.C K).x.b.b.b.a.e (o.z Er)).b.e (J.z Er)).b.a.b.a.C K).r.r.r.r.l.k (x.t G)).l.r.d (((A.a F).s.z D.l.l).u D.l.r);w.u F F (λG _ J=>
  J.k ((C.b.e D.r.s).r.e (D.l.r.t ((A.a G).z D.l.l.s)))) F F);r.u z A z (λ_ B=>(((((v.b (q.b B)).u (p.b (q.a B))).t o).l.t x).u y).s.d.r.l.F y) A) t) λq=>have r:q.k7:=λr=>((o.v (p.b r)).u (p.a r)).s.d.r.f;q.u r r r r r) λp=>have q:p.k6:=(λq r=>
  (q.a (o.b r)).d.r.l.f);p.u q q (λr s _=>have t:=r.a (o.b s);have u:m.k7:=λu=>(((((o.a s).v (l.b u)).u (l.a u)).t r).l.t t).r.s.d.s t;m.u u u u u u) q q) λo=>have p:m.k7:=λp=>o.k (a.o.e (j.t (Er.z ((l.a p).u (l.b p)).s)));m.u p p p p p) λl=>
  open T in c.y (λm=>d.y (λo=>e.y (λp=>f.y (λq=>g.y (λr=>i ((k.j (r.t (m.z (q.t ((p.t (Er.z o)).z Er))))).v I1 (R3 l)).s) λr=>have s:r.k6:=λs t=>have u:=m.v s;(u.l.t (u.r.v (q.b t))).d.l.r.l.F u.l;r.u s s (λt u=>have v:=m.v t;have w:=p.v (q.a u);(((v.l.t (v.r.v (q.b u))).d.r.k (w.r.v o)).k w.l).F v.l) s s) λq=>
  have r:q.k7:=λr=>((o.v (p.b r)).u (p.a r)).s.d.r.f;q.u r r r r r) λp=>have q:p.k6:=λq r=>(q.a (o.b r)).d.r.l.f;p.u q q (λr s _=>have t:=o.v s;have u:=r.v t.r;have v:l.k4:=λv w=>(t.l.a w).l.d.r.o ((r.a v).v u.l);have w:l.k6:=λw x=>(u.l.a (u.r.t (t.l.b x))).d.r.l.o ((r.a w).v u.l);l.u v w v w w) q q) λo=>
  have p:l.k6:=λp q=>O<|have r:o.k4:=λr s=>((p.a s).d.l.r.i (q.b r)).l.r.l.f;have s:o.k6:=λs t=>((p.b t).d.l.r.l.i (q.b s)).l.r.l.f;o.u r s r s s;l.u p p (λq r _=>have s:o.k4:=λs t=>((q.a t).d.l.r.i (r.a s)).l.r.f;have t:o.k6:=λt u=>((q.b u).d.l.r.l.i (r.a t)).l.r.f;o.u s t s t t) p p) λm=>
  d.y (λo=>e.y (λp=>f.y (λq=>g.y (λr=>i ((k.j (r.t (Er.z (q.t ((p.t (Er.z o)).z Er))))).v I1 (R4 m l (Z.r.l.r.l.u (I0 l)).l.w)).s) λr=>have s:l.k4:=(λs t=>open T in O<|have u:r.k4:=(λu v=>have w:=q.v v;have x:=p.v w.l;have y:=s.v x.l;have z:=y.l;O<|have A:m.k1:=(λA=>
  ((w.r.a A).l.d.l.h u).d (y.r.v z));have B:m.k2:=λB=>((((t.a (o.a (x.r.t (w.r.b B)))).t u).l.u y.r).t z).s.d.r.d z;m.u (λ_=>A) (λ_=>B) (λ_=>A) (λ_=>B) λ_=>B);r.u u (λv w x _=>have y:=q.b w;have z:=q.a w;have A:m.k1:=(λA=>O<|have B:x.k7:=(λB=>
  (B.r.d.h (B.l.v (y.a A).l)).o v);x.u B B B B B);have B:m.k10 n:=(λB C D=>have E:=y.b C;have F:=y.a C;O<|x.u (λG J=>have K:=E.v J;have L:=G.l.t (G.r.v (v.a K.l.l));((((((((((I0 D).E K.r).C (F.v (L.z (G.r.z L))).d).E K.l.r.s).i F).e ((L.t (z.v p)).z Er)).b.e (o.z Er)).a.e (t.z Er)).a.a.a.e (B.z Er)).a.C Z).r.r.r.r.r.r.d ((Er.z (G.l.u G.r)).u v)) (λ_ G J _=>
  I3 ((D.j (E.b G)).e F.s) (J.e ((E.a G).v (v.z (Er.z v))))) (λG J K=>K.k (c.o.e (v.t (G.r.z (v.a (E.a J).l))))) (λG J K=>((I0 K).l.h ((E.a J).l.v v)).d G.r) λG J K L=>(((I2 ((D.j (E.b J)).e F.s) (K.e ((E.a J).v ((v.t (Er.z (G.r.u G.l))).z Er)))).l.e G.r).u (I0 L)).l.f);m.u (λ_=>A) B (λ_=>A) (λ_ C _=>
  have D:=y.v C;have E:x.k4:=λE F=>have G:=D.r.v F;(((s.v (p.a (z.t ((E.l.t (E.r.v (v.a G.l.l))).v (E.l.t (E.r.v (D.l.r.t G.r).l)))))).u z).t p).l.d.o s;have F:x.k6:=λF G=>(F.l.t (F.r.v (D.l.r.t (D.r.b G)).l)).d.r.l.F F.l;x.u E F E F F) B) u (λv w _=>
  have x:=q.v w;have y:=p.b x.l;have z:m.k6:=λz A=>(t.b (o.a (y.t (x.r.b A)))).l.s.d.l.o z;m.u z z (λ_ A=>have B:=x.r.v A;have C:=o.v (y.t B.r);(((s.v C.r).u B.l.r).l.d.i ((t.a C.l).t v).l).r.f) z z) λv w x y _=>have z:=q.a w;have A:=q.b w;have B:m.k4:=(λB C=>
  have D:=A.b C;have E:=A.a C;O<|have F:x.k1:=λF=>(((s.v (p.a (z.t ((v.a (D.a F).l).v (E.r.t (D.b F)).l)))).u z).t p).l.d.o s;have G:x.k9 n:=λG J=>have K:=D.v G;have L:=E.r.t K.r;((((((((((I0 J).E (L.r.v E.l)).e (K.l.s.z Er)).a.C Z).r.i K.l).l.h v).h L.l).k (z.v p)).h o).h t).l.l.o B;x.u (λ_=>F) (λ_=>G) (λ_=>F) (λJ K L=>
  (((I0 y).l.h J).u (I0 L)).l.o ((D.a K).l.v v)) λ_=>G);have C:m.k9 n:=(λC D=>have E:=A.v C;O<|have F:x.k4:=λF G=>((I0 y).l.h F).F (v.b (E.r.a G).l);have G:x.k8 n:=λG=>O<|have J:G.k7:=λJ=>have K:=p.v (z.t J);((((o.v K.r).u K.l).t s).l.s.d.h t).l.r.f;G.u J J J J J;x.u F (λ_ J K _=>
  have L:=E.r.v J;I3 ((D.j L.r).e E.l.s) (K.e (L.l.v (v.z (Er.z v))))) F (λ_ _=>G) λ_ _ _=>G);m.u B (λ_=>C) B (λD E F=>have G:=A.b E;have J:=A.a E;have K:x.k1:=λK=>(((s.v (p.a (z.t ((v.a (G.a K).l).v (J.r.t (G.b K)).l)))).u z).t p).l.d.o s;have L:x.k9 n:=(λL M=>
  have N:=J.r.t (G.b L);(((((((((I0 l).l.h D).u (I0 F)).l.e (J.l.v N.r)).u (I0 M)).l.i (G.a L)).l.h v).h N.l).k (z.v p)).o o);x.u (λ_=>K) (λ_=>L) (λ_=>K) (λM N P=>(((I0 y).l.h M).u (I0 P)).l.o ((G.a N).l.v v)) λ_=>L) λ_=>C);have t:l.k6:=(λt u=>
  open T in O<|have v:r.k4:=λv w=>have x:=q.v w;have y:=p.v x.l;O<|have z:m.k1:=λz=>((x.r.a z).l.d.l.h v).d ((t.b y.l).v (t.a y.l));have A:m.k6:=λA B=>(u.b (o.a (y.r.t (x.r.b B)))).l.s.d.l.o A;m.u (λ_=>z) A (λ_=>z) A A;r.u v (λw x y _=>
  have z:=q.b x;have A:=q.a x;have B:m.k1:=λB=>O<|have C:y.k7:=λC=>(C.r.d.h (C.l.v (z.a B).l)).o w;y.u C C C C C;have C:m.k10 n:=(λC D E=>have F:=z.b D;have G:=z.a D;O<|y.u (λJ K=>have L:=F.v K;have M:=J.l.t (J.r.v (w.a L.l.l));((((((((((I0 E).E L.r).C (G.v (M.z (J.r.z M))).d).E L.l.r.s).i G).e ((M.t (A.v p)).z Er)).b.e (o.z Er)).a.e (u.z Er)).b.a.a.e (C.z Er)).a.C Z).r.r.r.r.r.r.d ((Er.z (J.l.u J.r)).u w)) (λ_ J K _=>
  I3 ((E.j (F.b J)).e G.s) (K.e ((F.a J).v (w.z (Er.z w))))) (λJ K L=>L.k (c.o.e (w.t (J.r.z (w.a (F.a K).l))))) (λJ K L=>((I0 L).l.h ((F.a K).l.v w)).d J.r) λJ K L M=>(((I2 ((E.j (F.b K)).e G.s) (L.e ((F.a K).v ((w.t (Er.z (J.r.u J.l))).z Er)))).l.e J.r).u (I0 M)).l.f);m.u (λ_=>B) C (λ_=>B) (λ_ D _=>
  have E:=z.v D;have F:y.k4:=λF G=>have J:=E.r.v G;(((t.v (p.a (A.t ((F.l.t (F.r.v (w.a J.l.l))).v (F.l.t (F.r.v (E.l.r.t J.r).l)))))).u A).t p).l.d.o t;have G:y.k6:=λG J=>(G.l.t (G.r.v (E.l.r.t (E.r.b J)).l)).d.r.l.F G.l;y.u F G F G G) C) v (λw x _=>
  have y:=q.v x;have z:=p.b y.l;have A:m.k6:=λA B=>(u.b (o.a (z.t (y.r.b B)))).l.s.d.l.o A;m.u A A (λ_ B=>have C:=y.r.v B;have D:=(t.v (o.b (z.t C.r))).u C.l.r;((D.r.d.h C.l.l).h w).F D.l) A A) λw x y z _=>have A:=q.a x;have B:=q.b x;have C:m.k4:=(λC D=>
  have E:=B.b D;have F:=B.a D;O<|have G:y.k1:=λG=>(((t.v (p.a (A.t ((w.a (E.a G).l).v (F.r.t (E.b G)).l)))).u A).t p).l.d.o t;have J:y.k9 n:=λJ K=>have L:=E.v J;have M:=F.r.t L.r;((((((((((I0 K).E (M.r.v F.l)).e (L.l.s.z Er)).a.C Z).r.i L.l).l.h w).h M.l).k (A.v p)).h o).k u).l.l.o C;y.u (λ_=>G) (λ_=>J) (λ_=>G) (λK L M=>
  (((I0 z).l.h K).u (I0 M)).l.o ((E.a L).l.v w)) λ_=>J);have D:m.k9 n:=(λD E=>have F:=B.v D;O<|have G:y.k4:=λG J=>((I0 z).l.h G).F (w.b (F.r.a J).l);have J:y.k8 n:=λJ=>O<|have K:J.k7:=λK=>have L:=p.v (A.t K);((((o.v L.r).u L.l).t t).l.s.d.k u).l.r.l.f;J.u K K K K K;y.u G (λ_ K L _=>
  have M:=F.r.v K;I3 ((E.j M.r).e F.l.s) (L.e (M.l.v (w.z (Er.z w))))) G (λ_ _=>J) λ_ _ _=>J);m.u C (λ_=>D) C (λE F G=>have J:=B.b F;have K:=B.a F;have L:y.k1:=λL=>(((t.v (p.a (A.t ((w.a (J.a L).l).v (K.r.t (J.b L)).l)))).u A).t p).l.d.o t;have M:y.k9 n:=(λM N=>
  have P:=K.r.t (J.b M);(((((((((I0 l).l.h E).u (I0 G)).l.e (K.l.v P.r)).u (I0 N)).l.i (J.a M)).l.h w).h P.l).k (A.v p)).o o);y.u (λ_=>L) (λ_=>M) (λ_=>L) (λN P Q=>(((I0 z).l.h N).u (I0 Q)).l.o ((J.a P).l.v w)) λ_=>M) λ_=>D);l.u s t s t t) λq=>
  have r:q.k7:=λr=>((o.v (p.b r)).u (p.a r)).s.d.r.f;q.u r r r r r) λp=>have q:p.k6:=λq r=>(q.a (o.b r)).d.r.l.f;p.u q q (λr s _=>have t:=o.v s;have u:=r.v t.r;have v:l.k4:=λv w=>(t.l.a w).l.d.r.o ((r.a v).v u.l);have w:l.k6:=λw x=>(u.l.a (u.r.t (t.l.b x))).d.r.l.o ((r.a w).v u.l);l.u v w v w w) q q) λo=>
  have p:l.k6:=λp q=>O<|have r:o.k4:=λr s=>((p.a s).d.l.r.i (q.b r)).l.r.l.f;have s:o.k6:=λs t=>((p.b t).d.l.r.l.i (q.b s)).l.r.l.f;o.u r s r s s;l.u p p (λq r _=>have s:o.k4:=λs t=>((q.a t).d.l.r.i (r.a s)).l.r.f;have t:o.k6:=λt u=>((q.b u).d.l.r.l.i (r.a t)).l.r.f;o.u s t s t t) p p) λj=>
  have k:j.k4:=λk l=>(k.a l).d.l.r.f;have l:j.k6:=λl m=>(l.b m).d.l.r.l.f;j.u k l k l l
theorem Y{a b o x y z u v}(n:Nat):A n True (g 2) (g 2) a→A n True a (g 0) b→A n True b (g 3) o→A n True (g 4) (g 4) x→A n True x (g 1) y→A n True y (g 3) z→A n True o z u→A n True (g 1) u v→E (g 0) v→C:=λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>have d:c.k7:=λd=>O<|d.x rfl;c.u d d d d d
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (gen 1) (op (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3))) (Wa (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3)) (Wa (op (op (gen 4) (gen 4)) (gen 1)) (gen 3) (Wa (op (gen 4) (gen 4)) (gen 1) (Wa (gen 4) (gen 4) (Wa (op (op (gen 2) (gen 2)) (gen 0)) (gen 3) (Wa (op (gen 2) (gen 2)) (gen 0) (Wa (gen 2) (gen 2) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 1) (gen 2) (gen 3) (gen 4)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
