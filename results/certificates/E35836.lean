/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩ and by k1(a,b), in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the height of t.
  ⟨⟨x,⟨x,z⟩⟩,⟨x,y⟩⟩ · x → y
  ⟨⟨x,z⟩,⟨x,y⟩⟩ · x → y  if x · w ⇒ z  when |w| < |⟨⟨x,z⟩,⟨x,y⟩⟩|
  ⟨⟨x,⟨x,z⟩⟩,y⟩ · x → w  if x · w ⇒ y  when |w| < |⟨⟨x,⟨x,z⟩⟩,y⟩|
  ⟨z,⟨x,y⟩⟩ · x → y  if x · u ⇒ z, x · w ⇒ u  when |u| < |⟨z,⟨x,y⟩⟩|, |w| < |⟨z,⟨x,y⟩⟩|
  ⟨⟨x,z⟩,y⟩ · x → w  if x · w ⇒ y, x · u ⇒ z  when |u| < |⟨⟨x,z⟩,y⟩|, |w| < |⟨⟨x,z⟩,y⟩|
  y · x → z  if x · z ⇒ w, r · w ⇝ y, x · v ⇒ r, x · u ⇒ v  when |z| < |y|, |u| < |y|, |v| < |y|, |w| < |y|, |r| < |y|, |z| < |x|
  ⟨⟨⟨x,x⟩,x⟩,⟨⟨x,x⟩,y⟩⟩ · ⟨x,x⟩ → y
  ⟨x,⟨x,y⟩⟩ · ⟨x,x⟩ → k1(g0,x)  when |k1(g0,x)| < |⟨x,⟨x,y⟩⟩|
  k1(g0,x) · x → x
  ⟨⟨x,x⟩,x⟩ · ⟨⟨x,x⟩,⟨x,x⟩⟩ → k1(g0,⟨x,x⟩)  when |k1(g0,⟨x,x⟩)| ≤ |⟨⟨x,x⟩,⟨x,x⟩⟩|
  ⟨x,y⟩ · ⟨x,x⟩ → k1(g0,x)  if x · z ⇒ y  when |z| ≤ |⟨x,y⟩|, |k1(g0,x)| ≤ |⟨x,y⟩|
  y · ⟨x,x⟩ → k1(g0,x)  if x · y ⇒ y  when |y| < |⟨x,x⟩|, |k1(g0,x)| ≤ |⟨x,x⟩|
  ⟨z,y⟩ · x → w  if x · z ⇒ z, x · w ⇒ y  when |x| ≤ |⟨z,y⟩|, |z| < |x|, |w| < |⟨z,y⟩|
x = y fails at x = g1, y = g2. Below, trees and products are mirrored. -/
import JudgeProblem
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
def D.e(h:D H I S)(e:E I L):D H L S:=e.rec h
def D.i(h:D H I S)(e:E L I):D H L S:=e.symm.rec h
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
def N.e(h:N H)(e:E H I):N I:=e.rec h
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
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=e.rec h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=e.rec h
abbrev Ag n(K:Rel→T→T→T→Prop):=∀{a b o x},A (succ n) C a b o→A (succ n) C a b x→¬E o x→K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat→Prop}(a b:G)(h:W λn=>A n True a.1 b.1 (op a b).1→P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat→Prop}(h:∀n,P n):W P:=⟨zero,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
theorem infinite:∃f:Nat→G,∀i j:Nat,f i=f j→i=j:=⟨gen,λ_ _ e=>T.noConfusion (congrArg (·.1) e) id⟩
def val{a b:G}(e:a=b):E a.1 b.1:=congrArg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p (p o a) (p (p x a) a))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},let B:=p (p o a) (p x a);E b B→K C y a x→Lt y B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},let B:=p x (p (p y a) a);E b B→K C o a x→Lt o B→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},let B:=p (p o a) x;E b B→K C z a x→K C y a z→Lt z B→Lt y B→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z},let B:=p x (p y a);E b B→K C o a x→K C z a y→Lt z B→Lt o B→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z u},K C o a x→K True x u b→K C z a u→K C y a z→Lt o b→Lt y b→Lt z b→Lt x b→Lt u b→Lt o a→C
abbrev C6(K:Rel)(a b o:T):=∀{x},let B:=p x x;E a B→E b (p (p o B) (p x B))→C
abbrev C7(K:Rel)(a b o:T):=∀{x y},let B:=p (p y x) x;E a (p x x)→E b B→E o (c 1 x (g 0))→Lt (c 1 x (g 0)) B→C
abbrev C8(K:Rel)(a b o:T):=E b (c 1 a (g 0))→E o a→C
abbrev C9(K:Rel)(a b o:T):=∀{x},let B:=p x x;let H:=p B B;let I:=c 1 B (g 0);E a H→E b (p x B)→E o I→Le I H→C
abbrev C10(K:Rel)(a b o:T):=∀{x y z},let B:=p y x;E a (p x x)→E b B→E o (c 1 x (g 0))→K C z x y→Le z B→Le (c 1 x (g 0)) B→C
abbrev C11(K:Rel)(a b o:T):=∀{x},let B:=p x x;E a B→E o (c 1 x (g 0))→K C b x b→Lt b B→Le (c 1 x (g 0)) B→C
abbrev C12(K:Rel)(a b o:T):=∀{x y},let B:=p x y;E b B→K C y a y→K C o a x→Le a B→Lt y a→Lt o B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C6 K a b o→C7 K a b o→C8 K a b o→C9 K a b o→C10 K a b o→C11 K a b o→C12 K a b o→C⟩
def D.g(h:D H I L)(i):D H (g i) L:=h.u (m0 I)
def D.P(h:D (succ H) I S)(i)(l:D (succ H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (succ H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D zero L L:=Z
def D.y(h:Le H L)(l:Lt I S):Q H I L S:=Nat.add_lt_add_of_le_of_lt (w1 h) (Nat.pow_lt_pow_right le.refl l)
def Q.s(h:Q H I L S):Q I H L S:=ly (lq (Nat.add_comm (w I) (w H))) h
def Q.t(h:Q H I L S):Q H I S L:=Nat.lt_of_lt_of_eq h (Nat.add_comm (w L) (w S))
def N.C(h:N I)(l:N L):N (c (succ H) I L):=Nc.2 ⟨⟨h,l⟩,Nat.noConfusion⟩
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).l.l) (λc d e=>I (b.e c).l.l) (λc d e=>I d.a) (λc d e f g=>I (b.e c).l.l) (λc d e f g=>I d.a) (λc d e f g h i j k l=>I c.a) (λc d=>I (b.e d).l.l) (λc d e f=>I (((a.e c).l.C Ng).e e.s)) (λc d=>I (a.e d.s)) (λc d e f=>I (((a.e c).l.C Ng).e e.s)) (λc d e f g h=>I ((f.b.C Ng).e e.s)) (λc d e f g=>I ((e.b.C Ng).e d.s)) (λc d e f g h=>I e.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z u:T}{n n0 n1 n2 n3:Nat}
abbrev A.k8(_:A I L a b o):=∀{P:Prop}{x},E b (p (p o a) (p x a))→P
abbrev A.k10(_:A I L a b o):=∀{P:Prop}{x y},E b (p x (p y a))→P
abbrev A.k9(_:A I L a b o):=∀{P:Prop}{x},E b (p (p o a) x)→P
abbrev A.k12(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p o x) y)→P
abbrev A.k18(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p x y) z)→P
abbrev A.k21(_:A I L a b o):=∀{P:Prop}{x y},E b (p x (p (p y a) a))→P
abbrev A.k16(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p x (p y a))→A n C o a x→P
abbrev A.k4(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p x y)→A n C o a x→P
abbrev A.k11(_:A I L a b o) n:=∀{P:Prop}{x},A n C o a x→P
abbrev A.k7(_:A I L a b o):=∀{P:Prop}{x},E a (p x x)→E o (c 1 x (g 0))→P
abbrev A.k17(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p o x) (p y x))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)→Lt o (p x y)→P
abbrev A.k19(_:A I L a b o):=∀{P:Prop}{x y},E a (p x x)→E b (p y x)→E o (c 1 x (g 0))→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x},E o (c 1 x (g 0))→P
abbrev A.k13(_:A I L a b o) n:=∀{P:Prop}{x y},let B:=p x (p y a);E b B→A n C o a x→Lt o B→P
abbrev A.k20(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p x y)→A n C o a x→Lt o (p x y)→P
abbrev A.k14(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)→E o (c 1 y (g 0))→P
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y},E a (p x x)→E b (p y x)→P
abbrev A.k15(_:A I L a b o):=∀{P:Prop}{x},E a (p x x)→P
abbrev A.k22(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p x (p y a))→A n C z a y→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x},E a (p x x)→E o (c 1 x (g 0))→Le (c 1 x (g 0)) (p x x)→P
set_option maxHeartbeats 0
def R0:F a (p (p b a) (p (p o a) a)) b:=λ_ Y I _ _ _ _ _ _ _ _ _ _ _ _=>I Er
def R1:let B:=p (p b a) (p o a);A n0 C x a o→Lt x B→F a B b:=λa b _ Y _ I _ _ _ _ _ _ _ _ _ _ _=>I Er (Y (b.q Z.l.r.w) a.2.1) b
def R2:let B:=p b (p (p o a) a);A n0 C x a b→Lt x B→F a B x:=λa b _ Y _ _ I _ _ _ _ _ _ _ _ _ _=>I Er (Y (b.q Z.r.l.r.w) a.2.1) b
def R3:let B:=p (p b a) o;A n0 C y a o→A n1 C x a y→Lt y B→Lt x B→F a B b:=λa b c d _ Y _ _ _ I _ _ _ _ _ _ _ _ _=>I Er (Y (c.q Z.l.r.w) a.2.1) (Y (d.q Z.l.r.w) b.2.1) c d
def R4:let B:=p b (p o a);A n0 C x a b→A n1 C y a o→Lt y B→Lt x B→F a B x:=λa b c d _ Y _ _ _ _ I _ _ _ _ _ _ _ _=>I Er (Y (d.q Z.r.r.w) a.2.1) (Y (c.q Z.r.r.w) b.2.1) c d
def R5:A n0 C o a x→A n1 True x u b→A n2 C z a u→A n3 C y a z→Lt o b→Lt y b→Lt z b→Lt x b→Lt u b→Lt o a→F a b o:=λa b c d e f g h i j _ Y _ _ _ _ _ I _ _ _ _ _ _ _=>I (Y (Z.y e).s a.2.1) (Y (h.q i) b.2.1) (Y (Z.y g).s c.2.1) (Y (Z.y f).s d.2.1) e f g h i j
def R6:let B:=p a a;F B (p (p b B) (p a B)) b:=λ_ Y _ _ _ _ _ _ I _ _ _ _ _ _=>I Er Er
def R7:let B:=p (p b a) a;Lt (c 1 a (g 0)) B→F (p a a) B (c 1 a (g 0)):=λa _ Y _ _ _ _ _ _ _ I _ _ _ _ _=>I Er Er Er a
def R8:F a (c 1 a (g 0)) a:=λ_ Y _ _ _ _ _ _ _ _ I _ _ _ _=>I Er Er
def R9:let B:=p a a;let H:=c 1 B (g 0);let I:=p B B;Le H I→F I (p a B) H:=λa _ Y _ _ _ _ _ _ _ _ _ I _ _ _=>I Er Er Er a
def R10:let B:=p b a;A n0 C o a b→Le o B→Le (c 1 a (g 0)) B→F (p a a) B (c 1 a (g 0)):=λa b c _ Y _ _ _ _ _ _ _ _ _ _ I _ _=>I Er Er Er (Y (b.y Z.l).t a.2.1) b c
def R11:let B:=p a a;A n0 C b a b→Lt b B→Le (c 1 a (g 0)) B→F B b (c 1 a (g 0)):=λa b c _ Y _ _ _ _ _ _ _ _ _ _ _ I _=>I Er Er (Y (b.q Z.l).t a.2.1) b c
def R12:let B:=p b o;A n0 C o a o→A n1 C x a b→Le a B→Lt o a→Lt x B→F a B x:=λa b c d e _ Y _ _ _ _ _ _ _ _ _ _ _ _ I=>I Er (Y (Z.y Z.r).s a.2.1) (Y (Z.y e).s b.2.1) c d e
def S0 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def S2 n:=∀⦃a b o⦄,A n C a b o→A n C o b b→C
def S3 n:=∀⦃a b o x⦄,A n C a b o→A n C o b x→Lt x b
def S4 n:=∀⦃a b o x y z⦄,A n C a b (p o x)→A n C y x (p z b)→C
def S5 n:=∀⦃a b⦄,A n C a a b→C
def S6 n:=∀⦃a b o x⦄,A n C a b o→A n C o b x→E a o
def S7 n:=∀⦃a b o x⦄,A n C a (p (p b o) x) b→A n C x o x→E a o
def S8 n:=∀⦃a b o x y⦄,A n C a b o→A n C (c 1 a x) (p o y) a→Lt a b
def S9 n:=∀⦃a b o x y⦄,A n True a b (p o x)→A n C (c 1 x y) (c 1 b y) a→C
def L0:S0 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>have d:c.k1:=λd=>(b.r.h d).l.f;have e:c.k2:=λe f=>((b.r.e e).t f).f;have f:c.k3:=λf g h=>((b.l.e f).u h).F g;c.d d d (λg _=>e g) d (λg _ _ _=>e g) (λ_ _ _ _ g=>(b.r.t g).f) (λ_=>d) (λ_ g h i=>
  ((b.r.e g).t i).F h) (λ_ g=>b.l.F g) (λg _=>f g) (λ_ g h _ _ i=>((b.r.e g).u i).F h) (λg h _ _=>f g h) λg _ _ _ _=>e g
def L1(I0:S0 n)(I1:U n)(I2:S2 n)(I3:S3 n)(I4:S4 n)(I5:S5 n)(I6:S6 n)(I7:S7 n)(I8:S8 n)(I9:S9 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>have e:b.k1:=λe=>O<|c (d.a e).l;have f:b.k4 n:=(λf g=>have h:=d.a f;O<|have i:g.k1:=λi=>(i.d.l.l.i h).r.f;have j:g.k2:=λj k=>(k.i h).r.d j;have k:g.k5:=λk=>O<|(h.t k).x rfl;g.u i i (λl _=>j l) i (λl _ _ _=>j l) (λ_ _ _ _ l=>
  (l.i h).r.f) (λ_=>i) (λ_ _=>k) (λl m=>(m.s.d.i h).r.o l) (λ_ _=>k) (λ_ _=>k) (λ_=>k) λl _ _ _ _=>j l);have g:b.k6:=λg h=>(d.b h).s.d.r.o g;b.d e e f e f (λh i j k _ _ _ _ _ l=>have m:=((I0 i).k d).l.r;((((m.t l).n.P 0 m).u (I0 h.s)).P 0 (m.t (I3 k j)).n.n).f) (λ_=>e) g (λh _=>
  (d.v h).x rfl) g g (λh _ _ i=>(i.h d).r.d h) λh _=>f h;
 have A1:Ag n C1:=λa b c=>λd=>O<|have e:b.k1:=λe=>O<|c (d.a e).l;have f:b.k4 n:=(λf g=>have h:=d.a f;O<|have i:g.k1:=λi=>(i.d.l.l.i h).r.f;have j:g.k2:=λj k=>(k.i h).r.d j;have k:g.k5:=λk=>O<|(h.t k).x rfl;g.u i i (λl _=>j l) i (λl _ _ _=>j l) (λ_ _ _ _ l=>
  (l.i h).r.f) (λ_=>i) (λ_ _=>k) (λl m=>(m.s.d.i h).r.o l) (λ_ _=>k) (λ_ _=>k) (λ_=>k) λl _ _ _ _=>j l);have g:b.k6:=λg h=>(d.b h).s.d.r.o g;b.d e e f e f (λh i j k _ _ _ _ _ l=>have m:=I3 k j;have o:h.k1:=λo=>((((m.z.h o).l.n.P 0 m).u (I0 i)).k d).r.f;have p:h.k2:=(λp q=>
  (((q.P 0 ((q.z.i p).t m)).u (I0 i)).k d).r.d p);have q:h.k7:=λq r=>((((((l.h q).P 1 ((l.h q).g 0)).P 0 m).e (r.s.z Er)).u (I0 i)).k d).r.f;h.u o o (λr _=>p r) o (λr _ _ _=>p r) (λ_ _ _ _ _ _ _ _ _ r=>((((l.t r).n.P 0 m).u (I0 i)).k d).r.f) (λ_=>o) (λr _=>q r) (λr s=>
  (((((m.z.h r).P 0 m).e (s.s.z Er)).u (I0 i)).k d).r.f) (λr _=>q r) (λr _=>q r) q λr _ _ _ _=>p r) (λ_=>e) g (λh _=>(d.v h).x rfl) g g (λh _ _ i=>(i.h d).r.d h) λh _=>f h;
 have A2:Ag n C2:=λa b c=>have d:=b.o;have e:=b.o;have f:=b.o;λg h _=>have i:b.k4 n:=(λi j=>have k:=g.a i;open T in O<|have l:h.k8:=(λl=>open T in O<|have m:j.k9:=λm=>O<|c (l.a m).r;have o:j.k10:=λo=>O<|c (l.b o).r;j.u m m o m o (λp q r s _ _ _ t u=>
  have v:=I6 s r;have w:=r.q I1 (s.i v);have x:=w.s;q.y (λy=>have z:=l.b y;have A:=(z.t w).u v;have B:=l.a y;have C:r.k11 n:=λC=>O<|I5 (C.j x);have D:r.k5:=λD=>O<|(A.t (v.t (w.v D))).x rfl;r.u (λE=>((d.e E).e ((Er.z x).z ((Er.z x).z x))).k (R7 (Zt λF=>
  (F.l.r.P 1 ((F.l.r.i z).l.g 0).n).f))) (λE F G=>((d.e E).e ((Er.z x).s.z (Er.z x).s).s).k (R10 (F.j x) (Zl λJ=>((((J.r.P 0 J.r).P 0 J).e ((Er.z x).s.z (Er.z x).s)).t G).f) (Zl λJ=>(J.r.P 1 ((J.r.i z).l.g 0).n).f))) (λ_=>C) (λE F G=>((d.e E).e ((Er.z x).z Er)).k (R11 ((F.i (F.q I1 (G.i (I6 G F))).s).j x) ((Z.l.e w).t (I3 G F)).w (Zl λJ=>
  (J.l.P 1 ((J.l.i z).l.g 0).n).f))) (λ_=>C) C (λE F=>have G:=A.t (v.t E);have J:=G.l.s;((d.e F).e (((w.t (v.v (A.v (Er.z (G.r.u G.l))))).z (J.z J)).z (J.z (J.z J)))).k (R9 (Zl λK=>(K.l.P 1 (K.l.l.g 0).n).f))) (λ_ _=>D) (λE _=>have F:p.k12:=(λF=>
  O<|(E.v F).x rfl);p.u F F F F F (λ_ _ _ _ _ _ _ _ _ G=>(G.i B).l.d k) (λ_=>F) (λ_=>F) (λG J=>have K:=(A.t (v.t (E.a G))).u k;((((B.t J).u k).u K).l.s.d.i K).l.f) (λ_=>F) (λ_=>F) (λ_ G=>O<|(B.t G).x rfl) F) (λ_ _=>D) (λ_ _=>D) (λ_=>D) λ_ _=>C) λy=>
  have z:y.k1:=λz=>(u.h z).l.f;have A:y.k2:=λA B=>((u.e A).t B).f;have B:y.k5:=λB=>O<|(l.v B).x rfl;y.u z z (λC _=>A C) z (λC _ _ _=>A C) (λ_ _ _ _ _ _ _ _ _ C=>(t.t C).f) (λ_=>z) (λ_ _=>B) (λ_ C=>t.F C) (λ_ _=>B) (λ_ _=>B) (λ_=>B) λC _ _ _ _=>A C) (λp q=>
  c ((l.a q).r.u p)) (λ_ p=>((l.b p).u (l.a p).r).s.d.r.f) (λp _=>(l.v p).x rfl) (λ_ p=>((l.b p).r.d.i (l.a p)).r.f) (λ_ p q r=>have s:=l.b p;have t:=l.a p;have u:=k.t q;O<|have v:r.k1:=λv=>((((s.t v).l.d.l.i t).l.h u).i s).l.f;have w:r.k2:=(λw x=>
  ((x.i t).l.h u).d w);have x:r.k5:=λx=>O<|(t.t x).x rfl;r.u v v (λy _=>w y) v (λy _ _ _=>w y) (λ_ _ _ _ y=>(y.i t).l.o u) (λ_=>v) (λ_ _=>x) (λy _=>(s.t y).x rfl) (λ_ _=>x) (λ_ _=>x) (λ_=>x) λy _ _ _ _=>w y) (λ_ p _ q=>have r:=(q.h l).l.h (k.t p);(r.P 0 r).f) λp q r=>
  have s:=l.b p;have t:=l.a p;O<|have u:q.k11 n:=λu=>O<|I5 u;have v:q.k5:=λv=>O<|(s.t v).x rfl;q.u (λw=>have x:r.k9:=λx=>((s.t (w.a x).r).u k).s.d.l.d ((s.t (w.a x).l).u t).l;have y:r.k10:=λy=>(((s.t (q.q I1 (r.i (w.b y).r.s))).u t).l.d.i ((s.t (w.b y).r).u k)).l.f;have z:r.k5:=(λz=>
  O<|(t.t z).x rfl);r.u x x y x y (λ_ _ _ _ _ _ _ _ _ A=>(A.i t).l.d k) (λA B=>(s.t (w.a B).r).l.s.d.o (((s.t (w.a B).l).u t).l.t (k.t A))) (λ_ _=>z) (λA _=>(w.v A).x rfl) (λ_ _=>z) (λ_ _=>z) (λ_=>z) λA _ _ _ B C=>have D:=(B.i (w.b A)).l.r;(((((D.P 0 D).n.P 0 B).e ((w.a A).z Er)).t C).i t).l.d k) (λw x y=>
  (d.e w).k (R10 x (Zl λz=>(((z.r.P 0 z.r).P 0 z).t y).f) (Zl λz=>(z.r.P 1 ((z.r.i s).l.g 0).n).f))) (λ_=>u) (λw x y=>(d.e w).k (R11 (x.i (x.q I1 (y.i (I6 y x))).s) (Z.l.t (I3 y x)).w (Zl λz=>(z.l.P 1 ((z.l.i s).l.g 0).n).f))) (λ_=>u) u (λw x=>
  have y:=s.t w;have z:=y.l.s;((d.e x).e (((s.v (Er.z (y.r.u y.l))).z (z.z z)).z (z.z (z.z z)))).k (R9 (Zl λA=>(A.l.P 1 (A.l.l.g 0).n).f))) (λ_ _=>v) (λw _=>have x:r.k12:=λx=>O<|(w.v x).x rfl;r.u x x x x x (λ_ _ _ _ _ _ _ _ _ y=>(y.i t).l.d k) (λ_=>x) (λ_=>x) (λy z=>
  have A:=(s.t (w.a y)).u k;((((t.t z).u k).u A).l.s.d.i A).l.f) (λ_=>x) (λ_=>x) (λ_ y=>O<|(t.t y).x rfl) x) (λ_ _=>v) (λ_ _=>v) (λ_=>v) λ_ _=>u);have m:h.k13 n:=(λm o p=>O<|have q:j.k10:=λq=>O<|c (m.b q).r;have r:j.k14:=(λr s=>have t:=k.t s;have u:=m.b r;O<|have v:o.k9:=(λv=>
  ((v.d.l.r.h t).i u).r.f);have w:o.k10:=λw=>((w.d.r.r.h t).i u).r.f;have x:o.k15:=λx=>O<|(t.v x).x rfl;o.u v v w v w (λ_ _ _ _ y=>((p.z.r.r.t y).n.P 0 (p.h t)).d (Er.z u.s)) x x (λy=>((y.d.l.h t).i u).r.f) x x x λy _ _ z=>((z.h t).i u).r.d y);j.u q q q (λs t=>
  O<|I4 (o.e (m.a s)) (t.e (m.b s).s)) q (λs t u v _ _ _ _ _ w=>have x:=I6 v u;have y:=u.q I1 (v.i x);have z:=y.s;open T in have A:u.k11 n:=λA=>O<|I5 (A.j z);have B:u.k7:=λB C=>O<|((x.t B).v (x.t (y.v C))).x rfl;u.u (λC=>((b.o.e C).e ((Er.z z).z ((Er.z z).z z))).k (R7 (Zt λD=>
  (D.l.r.P 1 (D.l.r.g 0)).f))) (λC D E=>((b.o.e C).e ((Er.z z).s.z (Er.z z).s).s).k (R10 (D.j z) (Zl λF=>((((F.r.P 0 F.r).P 0 F).e ((Er.z z).s.z (Er.z z).s)).t E).f) (Zl λF=>(F.r.P 1 (F.r.g 0)).f))) (λ_=>A) (λC D E=>((b.o.e C).e ((Er.z z).z Er)).k (R11 ((D.i (D.q I1 (E.i (I6 E D))).s).j z) ((Z.l.e y).t (I3 E D)).w (Zl λF=>
  (F.l.P 1 (F.l.g 0)).f))) (λ_=>A) A (λC D=>((b.o.e D).e (((y.t C).z Er).z Er)).k (R9 (Zl λE=>(E.l.P 1 (E.l.l.g 0).n).f))) (λC _=>B C) (λC _=>have D:s.k12:=λD=>O<|(C.v D).x rfl;s.u D D D D D (λE F G J _ _ _ _ _ K=>have L:=I3 J G;have M:=w.t L;have N:E.k1:=(λN=>
  (((w.h N).l.n.P 0 M).u (I0 F)).f);have P:E.k2:=λP Q=>((((w.e P).t Q).P 0 M).u (I0 F)).f;have Q:E.k7:=λQ S=>((((((K.h Q).P 1 ((K.h Q).g 0)).P 0 L).e (S.s.z Er)).u (I0 F)).t w).f;E.u N N (λS _=>P S) N (λS _ _ _=>P S) (λ_ _ _ _ _ _ _ _ _ S=>
  ((((K.t S).n.P 0 L).u (I0 F)).t w).f) (λ_=>N) (λS _=>Q S) (λS U=>((((w.h S).P 0 M).e (U.s.z Er)).u (I0 F)).f) (λS _=>Q S) (λS _=>Q S) Q λS _ _ _ _=>P S) (λ_=>D) (λ_=>D) (λE F=>have G:=x.v ((x.t (C.a E)).u k);have J:=I8 o (((j.i (C.t (G.z Er))).j m).e k.s);((((J.P 0 J).e ((k.u F).z (y.t G).s)).u (I0 t)).k m).r.f) (λ_=>D) (λ_=>D) (λE _ _ F=>
  ((w.e E).t F).f) D) (λC _=>B C) (λC _=>B C) B λ_ _=>A) (λs t=>c ((m.b t).r.u s)) (λ_=>r) (λs _=>(m.v s).x rfl) (λ_=>r) (λ_=>r) (λ_ s _ t=>have u:=p.h (k.t s);((u.P 0 u).t t).d m) λs t u _ _ v=>have w:=m.b s;have x:=m.a s;have y:t.k11 n:=(λy=>
  O<|I5 y);have z:t.k5:=λz=>O<|(w.t z).x rfl;t.u (λA=>(b.o.e A).k (R7 (Zt λB=>(B.l.r.P 1 ((B.l.r.i w).l.g 0).n).f))) (λA B C=>(b.o.e A).k (R10 B (Zl λD=>(((D.r.P 0 D.r).P 0 D).t C).f) (Zl λD=>(D.r.P 1 ((D.r.i w).l.g 0).n).f))) (λ_=>y) (λA B C=>
  (b.o.e A).k (R11 (B.i (B.q I1 (C.i (I6 C B))).s) (Z.l.t (I3 C B)).w (Zl λD=>(D.l.P 1 ((D.l.i w).l.g 0).n).f))) (λ_=>y) y (λA B=>have C:=w.t A;have D:=C.l.s;((b.o.e B).e (((w.v (Er.z (C.l.u C.r).s)).z (D.z D)).z (D.z (D.z D)))).k (R9 (Zl λE=>
  (E.l.P 1 (E.l.l.g 0).n).f))) (λ_ _=>z) (λA _=>open T in have B:u.k12:=λB=>O<|(A.v B).x rfl;u.u B B B B B (λC D E F _ _ _ _ _ G=>have J:=I3 F E;have K:o.k9:=λK=>C.k ((a.o.e K).l.e (x.z k));have L:o.k16 n:=λL M=>have N:=(((I0 D).h A).i w).r.e L;(N.l.P 0 ((N.r.r.e k).t J).n.n).d ((C.q I1 ((M.i x).j k)).s.z Er);have M:o.k7:=(λM N=>
  have P:=G.h (x.v N);(P.P 0 P).F (k.v M));o.u K K L K L (λN _ _ _ _ _ _ P _ Q=>(((v.i k).t Q).P 0 ((((((v.z.r.i w).r.t P).n.P 0 (v.t J)).e ((C.q I1 ((N.i x).j k)).s.z Er)).u (I0 D)).h A)).d (x.z Er)) (λN P=>C.k ((a.o.e P).l.e (x.z (N.v k)))) (λN _=>M N) (λ_ N=>
  I5 (C.j (k.v (N.v x)))) (λN _=>M N) (λN _=>M N) M λN _ P Q _ S=>(((((S.z.l.P 0 ((Q.e k).t J)).e ((C.q I1 ((P.i x).j k)).s.z Er)).u (I0 D)).h A).i w).r.d N) (λ_=>B) (λ_=>B) (λC=>have D:=(w.t (A.a C)).u k;((I8 o (((j.i (A.t ((w.v D).z Er))).j m).e k.s)).i D).r.f) (λ_=>B) (λ_=>B) (λC D E=>
  have F:=k.t C;O<|have G:E.k11 n:=λG=>O<|I5 G;have J:E.k15:=λJ=>O<|(A.v J).x rfl;E.u (λK=>(E.b.e K).k (R7 (Zt λL=>(L.l.r.P 1 (((L.l.r.h A).i w).l.g 0).n.n).f))) (λK L M=>(E.b.e K).k (R10 L (Zl λN=>(((N.r.P 0 N.r).P 0 N).t M).f) (Zl λN=>
  (N.r.P 1 (((N.r.h A).i w).l.g 0).n.n).f))) (λ_=>G) (λK L M=>(E.b.e K).k (R11 (L.i (L.q I1 (M.i (I6 M L))).s) (Z.l.t (I3 M L)).w (Zl λN=>(N.l.P 1 (((N.l.h A).i w).l.g 0).n.n).f))) (λ_=>G) G J J (λK _=>have L:o.k1:=λL=>((((L.d.l.l.h (x.t D)).h K).h A).i w).r.f;have M:o.k10:=(λM=>
  ((((M.d.r.r.h F).h K).h A).i w).r.f);have N:o.k6:=λN P=>(((P.d.r.h ((F.a N).v K)).h A).i w).r.f;o.u L L M L M (λ_ _ _ _ P=>((((P.h (x.t D)).h K).h A).i w).r.f) (λ_=>L) N (λP=>((((P.d.l.h F).h K).h A).i w).r.f) N N (λP _ Q=>O<|have S:Q.k12:=(λS=>
  O<|(K.v ((F.a P).t S)).x rfl);Q.u S S S S S (λU=>O<|I5 U) (λ_=>S) (λ_=>S) (λU=>(((K.a ((F.a P).t U)).s.d.h A).i w).r.f) (λ_=>S) (λ_=>S) (λU V=>O<|(U.v V).x rfl) S) λP _ _ Q=>((((Q.h F).h K).h A).i w).r.d P) J J J λ_ _=>G) B) (λ_ _=>z) (λ_ _=>z) (λ_=>z) λ_ _=>y);h.u l l m (λo p q=>
  O<|c (I7 ((j.j o).e k.s) (p.i (p.q I1 (q.i (I6 q p))).s)).s) (λo p _ _=>m o p) (λo p q r _ _ _ s t u=>have v:=I6 r q;have w:=q.q I1 (r.i v);have x:=w.s;open T in p.y (λy=>have z:q.k11 n:=λz=>O<|I5 (z.j x);have A:q.k7:=λA B=>O<|((v.t A).v (v.t (w.v B))).x rfl;q.u (λB=>
  ((a.o.e B).e ((Er.z x).z ((Er.z x).z x))).k (R7 (Zt λC=>(C.l.r.P 1 (C.l.r.g 0)).f))) (λB C D=>((a.o.e B).e ((Er.z x).s.z (Er.z x).s).s).k (R10 (C.j x) (Zl λE=>((((E.r.P 0 E.r).P 0 E).e ((Er.z x).s.z (Er.z x).s)).t D).f) (Zl λE=>(E.r.P 1 (E.r.g 0)).f))) (λ_=>z) (λB C D=>
  ((a.o.e B).e ((Er.z x).z Er)).k (R11 ((C.i (C.q I1 (D.i (I6 D C))).s).j x) ((Z.l.e w).t (I3 D C)).w (Zl λE=>(E.l.P 1 (E.l.g 0)).f))) (λ_=>z) z (λB C=>((a.o.e C).e (((w.t B).z Er).z Er)).k (R9 (Zl λD=>(D.l.P 1 (D.l.l.g 0).n).f))) (λB _=>A B) (λB _=>
  have C:o.k12:=λC=>O<|(B.v C).x rfl;o.u C C C C C (λD E F G _ _ _ _ _ J=>have K:=I3 G F;have L:=u.t K;have M:D.k1:=λM=>(((u.h M).l.n.P 0 L).u (I0 E)).f;have N:D.k2:=λN P=>((((u.e N).t P).P 0 L).u (I0 E)).f;have P:D.k7:=λP Q=>((((((J.h P).P 1 ((J.h P).g 0)).P 0 K).e (Q.s.z Er)).u (I0 E)).t u).f;D.u M M (λQ _=>N Q) M (λQ _ _ _=>N Q) (λ_ _ _ _ _ _ _ _ _ Q=>
  ((((J.t Q).n.P 0 K).u (I0 E)).t u).f) (λ_=>M) (λQ _=>P Q) (λQ S=>((((u.h Q).P 0 L).e (S.s.z Er)).u (I0 E)).f) (λQ _=>P Q) (λQ _=>P Q) P λQ _ _ _ _=>N Q) (λ_=>C) (λ_=>C) (λD E=>have F:=B.a D;open T in have G:j.k1:=λG=>(v.t (F.t (E.v (y.a G)))).d.l.F ((v.t F).t k);have J:j.k16 n:=(λJ K=>
  (I8 K (((h.i (B.t ((F.t k).z Er))).j (y.t ((y.a J).z Er))).e k)).s (k.v (F.v (w.v (y.b J)))));have K:j.k14:=λK L=>(v.t (F.t (k.t L))).d.l.d ((y.b K).v (w.u v));j.u G G J G J (λ_ L M N _ _ _ P Q _=>have S:=I6 N M;have U:=M.q I1 (N.i S);have V:=U.s;have W:M.k11 n:=(λW=>
  O<|I5 (W.j V));have X:M.k7:=λX a0=>O<|((S.t X).v (S.t (U.v a0))).x rfl;M.u (λa0=>((b.o.e a0).e ((Er.z V).z ((Er.z V).z V))).k (R7 (Zt λb0=>(b0.l.r.P 1 (b0.l.r.g 0)).f))) (λa0 b0 c0=>((b.o.e a0).e ((Er.z V).s.z (Er.z V).s).s).k (R10 (b0.j V) (Zl λd0=>
  ((((d0.r.P 0 d0.r).P 0 d0).e ((Er.z V).s.z (Er.z V).s)).t c0).f) (Zl λd0=>(d0.r.P 1 (d0.r.g 0)).f))) (λ_=>W) (λa0 b0 c0=>((b.o.e a0).e ((Er.z V).z Er)).k (R11 ((b0.i (b0.q I1 (c0.i (I6 c0 b0))).s).j V) ((Z.l.e U).t (I3 c0 b0)).w (Zl λd0=>
  (d0.l.P 1 (d0.l.g 0)).f))) (λ_=>W) W (λa0 b0=>((b.o.e b0).e (((U.t a0).z Er).z Er)).k (R9 (Zl λc0=>(c0.l.P 1 (c0.l.l.g 0).n).f))) (λa0 _=>X a0) (λa0=>L.y (λb0=>c (B.t (((v.v ((v.t (w.v (y.b b0))).t U)).z Er).u a0))) λb0=>have c0:b0.k1:=(λc0=>
  (Q.h c0).l.f);have d0:b0.k2:=λd0 e0=>((Q.e d0).t e0).f;have e0:b0.k5:=λe0=>O<|(y.v e0).x rfl;b0.u c0 c0 (λf0 _=>d0 f0) c0 (λf0 _ _ _=>d0 f0) (λ_ _ _ _ _ _ _ _ _ f0=>(P.t f0).f) (λ_=>c0) (λ_ _=>e0) (λ_ f0=>P.F f0) (λ_ _=>e0) (λ_ _=>e0) (λ_=>e0) λf0 _ _ _ _=>d0 f0) (λa0 _=>X a0) (λa0 _=>X a0) X λ_ _=>W) (λ_=>G) (λ_=>K) (λL _=>
  (y.v L).x rfl) (λ_=>K) (λ_=>K) (λ_ L _ M=>have N:=(M.h y).h (E.t (k.t L));(N.P 0 N).f) λL M _ N=>have P:=y.b L;have Q:=P.v (w.t ((F.u E).t (y.a L)));O<|have S:M.k9:=λS=>(N.h S).d (Q.z Er);have U:M.k11 n:=λU=>U.k (a.a.e (y.t ((P.v (w.t (F.u E))).s.z P)));have V:M.k7:=(λV W=>
  O<|((v.t (w.v (P.t V))).v (v.t (w.v (P.t W)))).x rfl);M.u S S (λ_=>U) S (λ_=>U) U (λW X=>(N.h X).d (Q.z W.s)) (λW _=>V W) (λW _=>c (B.t (((w.v P).z Er).u W))) (λW _=>V W) (λW _=>V W) V λ_ _=>U) (λ_=>C) (λ_=>C) (λD _ _ E=>((u.e D).t E).f) C) (λB _=>A B) (λB _=>A B) A λ_ _=>z) λy=>
  have z:y.k1:=λz=>(t.h z).l.f;have A:y.k2:=λA B=>((t.e A).t B).f;have B:y.k3:=λB C D=>((s.e B).u D).F C;y.u z z (λC _=>A C) z (λC _ _ _=>A C) (λ_ _ _ _ _ _ _ _ _ C=>(s.t C).f) (λ_=>z) (λ_ C D E=>((t.e C).t E).F D) (λ_ C=>s.F C) (λC _=>B C) (λ_ C D _ _ E=>
  ((t.e C).u E).F D) (λC D _ _=>B C D) λC _ _ _ _=>A C) (λo p=>open T in have q:j.k9:=λq=>O<|c (o.t (p.a q).r);have r:j.k10:=λr=>O<|c (o.t (p.b r).r);j.u q q r q r (λs t u v _ _ _ w x=>have y:=I6 v u;have z:=u.q I1 (v.i y);have A:=z.s;t.y (λB=>
  have C:=p.b B;have D:=(C.t z).u y;have E:=p.a B;have F:u.k11 n:=λF=>O<|I5 (F.j A);have G:u.k15:=λG=>have J:=D.t (y.t G);(J.r.u J.l).s.d.l.f;u.u (λJ=>((b.o.e J).e ((Er.z A).z ((Er.z A).z A))).k (R7 (Zt λK=>(K.l.r.P 1 ((K.l.r.i C).r.l.g 0).n.n).f))) (λJ K L=>
  ((b.o.e J).e ((Er.z A).s.z (Er.z A).s).s).k (R10 (K.j A) (Zl λM=>((((M.r.P 0 M.r).P 0 M).e ((Er.z A).s.z (Er.z A).s)).t L).f) (Zl λM=>(M.r.P 1 ((M.r.i C).r.l.g 0).n.n).f))) (λ_=>F) (λJ K L=>((b.o.e J).e ((Er.z A).z Er)).k (R11 ((K.i (K.q I1 (L.i (I6 L K))).s).j A) ((Z.l.e z).t (I3 L K)).w (Zl λM=>
  (M.l.P 1 ((M.l.i C).r.l.g 0).n.n).f))) (λ_=>F) F G G (λJ _=>have K:s.k12:=λK=>O<|(J.v K).x rfl;s.u K K K K K (λ_ _ _ _ _ _ _ _ _ L=>(L.i E).l.d k) (λ_=>K) (λ_=>K) (λL M=>have N:=(D.t (y.t (J.a L))).u k;((((E.t M).u k).u N).l.s.d.i N).l.f) (λ_=>K) (λ_=>K) (λ_ L=>
  O<|(E.t L).x rfl) K) G G G λ_ _=>F) λB=>have C:B.k1:=λC=>(x.h C).l.f;have D:B.k2:=λD E=>((x.e D).t E).f;have E:B.k5:=λE=>O<|(p.v E).x rfl;B.u C C (λF _=>D F) C (λF _ _ _=>D F) (λ_ _ _ _ _ _ _ _ _ F=>(w.t F).f) (λ_=>C) (λ_ _=>E) (λ_ F=>
  w.F F) (λ_ _=>E) (λ_ _=>E) (λ_=>E) λF _ _ _ _=>D F) (λs t=>c (o.t ((p.a t).r.u s))) (λ_ s=>((p.b s).u (p.a s).r).r.s.d.l.f) (λs _=>(p.v s).x rfl) (λ_ s=>((p.b s).l.d.i (p.a s)).r.l.f) (λ_ s t u=>have v:=p.v s;have w:=v.l;O<|have x:u.k1:=(λx=>
  ((v.r.t x).l.d.l.i w).r.l.f);have y:u.k2:=λy z=>((z.i w).l.h (k.t t)).d y;have z:u.k5:=λz=>O<|(w.t z).x rfl;u.u x x (λA _=>y A) x (λA _ _ _=>y A) (λ_ _ _ _ A=>(A.i w).l.o (k.t t)) (λ_=>x) (λ_ _=>z) (λA _=>(v.r.t A).x rfl) (λ_ _=>z) (λ_ _=>z) (λ_=>z) λA _ _ _ _=>y A) (λ_ s _ t=>
  have u:=(t.h p).l.h (k.t s);(u.P 0 u).f) λs t u v=>have w:=p.a s;have x:=p.b s;O<|have y:u.k1:=λy=>have z:=((v.h y).l.i w).r;((v.h y).l.P 0 (z.l.n.P 0 z)).d (Er.z x);have z:u.k16 n:=(λz A=>O<|have B:t.k10:=λB=>((x.t (t.q I1 (u.i (z.b B).r))).u w).l.d.o ((k.t (z.b B).r).u x);have C:t.k11 n:=(λC=>
  O<|I5 C);have D:t.k15:=λD=>((x.t D).r.u (x.t D).l).s.d.l.f;t.u B B B (λE F=>O<|I4 (A.e (z.a E)) (F.e (z.b E).s)) B C D D (λE _=>(z.v E).x rfl) D D D λ_ _=>C);have A:u.k5:=λA=>O<|(w.t A).x rfl;u.u y y z y z (λ_ _ _ _ _ _ _ _ _ B=>(B.i w).l.d k) (λ_=>y) (λ_ _=>A) (λ_ B=>
  ((w.t B).u k).s.d.l.f) (λ_ _=>A) (λ_ _=>A) (λ_=>A) λB _ _ _ C D=>have E:t.k8:=λE=>have F:=C.k (B.b E);(((((F.P 0 F).P 0 C).e ((B.a E).s.z Er)).t D).i w).l.d k;have F:t.k11 n:=λF=>O<|I5 F;have G:t.k15:=λG=>((x.t G).r.u (x.t G).l).s.d.l.f;t.u E E (λ_=>F) (λJ K L=>
  have M:=B.b J;((b.o.e B).e ((B.a J).z Er)).k (R11 ((K.i (M.t (K.q I1 (L.i (I6 L K)))).s).e M.s) ((Z.l.t (I3 L K)).i M).w (Zl λN=>(N.l.P 1 ((N.l.i x).r.l.g 0).n.n).f))) (λ_=>F) F G G (λJ _=>(B.v J).x rfl) G G G λ_ _=>F) (λo p q _=>open T in have r:j.k17:=(λr=>
  ((p.a r).r.v (p.b r)).d.r.f);have s:j.k16 n:=(λs t=>have u:=p.a s;have v:=p.b s;O<|have w:t.k1:=λw=>(w.d.l.l.i u).r.s v;have x:t.k2:=λx y=>((y.i u).r.k v).d x;have y:t.k15:=λy=>O<|(q.v (k.t y)).x rfl;t.u w w (λz _=>x z) w (λz _ _ _=>x z) (λ_ _ _ _ z=>
  (z.i u).r.s v) (λ_=>w) y (λz=>(z.d.l.h (k.v q)).s v) y y y λz _ _ _ _=>x z);have t:j.k7:=λt u=>have v:=q.a (k.t u);O<|c (o.t ((v.z v).u t));j.u r r s (λu v w=>O<|I2 w (v.e ((p.b u).v (p.a u).r))) s (λu v w x=>have y:=I6 x w;have z:=w.q I1 (x.i y);have A:=z.s;O<|have B:w.k11 n:=(λB=>
  O<|I5 (B.j A));have C:w.k7:=λC D=>O<|((y.t C).v (y.t (z.v D))).x rfl;w.u (λD=>((e.e D).e ((Er.z A).z ((Er.z A).z A))).k (R7 (Zt λE=>(E.l.r.P 1 (E.l.r.g 0)).f))) (λD E F=>((e.e D).e ((Er.z A).s.z (Er.z A).s).s).k (R10 (E.j A) (Zl λG=>
  ((((G.r.P 0 G.r).P 0 G).e ((Er.z A).s.z (Er.z A).s)).t F).f) (Zl λG=>(G.r.P 1 (G.r.g 0)).f))) (λ_=>B) (λD E F=>((e.e D).e ((Er.z A).z Er)).k (R11 ((E.i (E.q I1 (F.i (I6 F E))).s).j A) ((Z.l.e z).t (I3 F E)).w (Zl λG=>(G.l.P 1 (G.l.g 0)).f))) (λ_=>B) B (λD E=>
  ((e.e E).e (((z.t D).z Er).z Er)).k (R9 (Zl λF=>(F.l.P 1 (F.l.l.g 0).n).f))) (λD _=>C D) (λD _=>I9 (v.e p) ((u.i (k.v q)).j (D.t (A.z Er)))) (λD _=>C D) (λD _=>C D) C λ_ _=>B) (λ_=>r) (λu _=>t u) (λu _=>(p.v u).x rfl) (λu _=>t u) (λu _=>t u) t λu v=>
  have w:=p.b u;O<|have x:v.k11 n:=λx=>x.k (a.o.e (o.t (w.z w)));have y:v.k7:=λy z=>O<|((w.t y).v (w.t z)).x rfl;v.u (λz=>(e.e z).k (R7 (Zt λA=>(A.l.r.P 1 (A.l.r.g 0)).f))) (λz A B=>(e.e z).k (R10 A (Zl λC=>(((C.r.P 0 C.r).P 0 C).t B).f) (Zl λC=>
  (C.r.P 1 (C.r.g 0)).f))) (λ_=>x) (λz A B=>(e.e z).k (R11 (A.i (A.q I1 (B.i (I6 B A))).s) (Z.l.t (I3 B A)).w (Zl λC=>(C.l.P 1 (C.l.g 0)).f))) (λ_=>x) x (λz A=>((e.e A).e ((z.z Er).z Er)).k (R9 (Zl λB=>(B.l.P 1 (B.l.l.g 0).n).f))) (λz _=>y z) (λz _=>
  ((o.v (I6 h (j.i (z.t ((w.s.z Er).u q))))).t q).x rfl) (λz _=>y z) (λz _=>y z) y λ_ _=>x) (λ_ o=>c ((o.v k).u (I6 j (h.i (o.v k))))) (λo p q _=>have r:=k.v q;have s:j.k1:=λs=>((p.a s).d.l.h r).l.f;have t:j.k2:=λt u=>((u.h r).l.n.P 0 (u.h r)).d (p.v t);have u:j.k7:=(λu v=>
  have w:=q.a (k.t v);O<|c (o.t ((w.z w).u u)));j.u s s (λv _=>t v) s (λv _ _ _=>t v) (λ_ _ _ _ v=>((v.h r).l.n.P 0 (v.h r)).F p) (λ_=>s) (λv _=>u v) (λv _=>(p.v v).x rfl) (λv _=>u v) (λv _=>u v) u λv _ _ _ _=>t v) (λo p q r=>have s:=k.v q;open T in O<|have t:j.k17:=(λt=>
  have u:=p.b t;have v:=p.a t;O<|have w:r.k1:=λw=>(((u.a w).d.l.h v).h s).o u;have x:r.k2:=λx y=>((y.h v).h s).d x;have y:r.k5:=λy=>O<|(v.v y).x rfl;r.u w w (λz _=>x z) w (λz _ _ _=>x z) (λ_ _ _ _ z=>(z.h v).o s) (λ_=>w) (λ_ _=>y) (λz _=>
  (u.v z).x rfl) (λ_ _=>y) (λ_ _=>y) (λ_=>y) λz _ _ _ _=>x z);have u:j.k13 n:=(λu v w=>have x:=p.b u;O<|have y:v.k9:=λy=>(y.d.l.r.h s).s x;have z:v.k10:=λz=>(z.d.r.r.h s).s x;have A:v.k15:=λA=>O<|(q.v (k.t A)).x rfl;v.u y y z y z (λ_ _ _ _ B=>
  ((w.z.r.r.t B).n.P 0 (w.h s)).d (Er.z x)) A A (λB=>(B.d.l.h s).s x) A A A λB _ _ C=>((C.h s).k x).d B);have v:j.k7:=λv w=>have x:=q.a (k.t w);O<|c (o.t ((x.z x).u v));j.u t t u (λw x y=>have z:=p.v w;O<|c (I7 ((h.j (p.t (z.l.z Er))).e k) ((x.i (z.r.t (x.q I1 (y.i (I6 y x)))).s).e z.r.s))) (λw x _ _=>u w x) (λw x y z=>
  have A:=I6 z y;have B:=y.q I1 (z.i A);have C:=B.s;O<|have D:y.k11 n:=λD=>O<|I5 (D.j C);have E:y.k7:=λE F=>O<|((A.t E).v (A.t (B.v F))).x rfl;y.u (λF=>((e.e F).e ((Er.z C).z ((Er.z C).z C))).k (R7 (Zt λG=>(G.l.r.P 1 (G.l.r.g 0)).f))) (λF G J=>
  ((e.e F).e ((Er.z C).s.z (Er.z C).s).s).k (R10 (G.j C) (Zl λK=>((((K.r.P 0 K.r).P 0 K).e ((Er.z C).s.z (Er.z C).s)).t J).f) (Zl λK=>(K.r.P 1 (K.r.g 0)).f))) (λ_=>D) (λF G J=>((e.e F).e ((Er.z C).z Er)).k (R11 ((G.i (G.q I1 (J.i (I6 J G))).s).j C) ((Z.l.e B).t (I3 J G)).w (Zl λK=>
  (K.l.P 1 (K.l.g 0)).f))) (λ_=>D) D (λF G=>((e.e G).e (((B.t F).z Er).z Er)).k (R9 (Zl λJ=>(J.l.P 1 (J.l.l.g 0).n).f))) (λF _=>E F) (λF _=>I9 (x.e p) ((w.i s).j (F.t (C.z Er)))) (λF _=>E F) (λF _=>E F) E λ_ _=>D) (λ_=>t) (λw _=>v w) (λw _=>
  (p.v w).x rfl) (λw _=>v w) (λw _=>v w) v λw x=>have y:=p.b w;O<|have z:x.k11 n:=λz=>z.k (a.o.e (o.t (y.z y)));have A:x.k7:=λA B=>O<|((y.t A).v (y.t B)).x rfl;x.u (λB=>(e.e B).k (R7 (Zt λC=>(C.l.r.P 1 (C.l.r.g 0)).f))) (λB C D=>(e.e B).k (R10 C (Zl λE=>
  (((E.r.P 0 E.r).P 0 E).t D).f) (Zl λE=>(E.r.P 1 (E.r.g 0)).f))) (λ_=>z) (λB C D=>(e.e B).k (R11 (C.i (C.q I1 (D.i (I6 D C))).s) (Z.l.t (I3 D C)).w (Zl λE=>(E.l.P 1 (E.l.g 0)).f))) (λ_=>z) z (λB C=>((e.e C).e ((B.z Er).z Er)).k (R9 (Zl λD=>
  (D.l.P 1 (D.l.l.g 0).n).f))) (λB _=>A B) (λB _=>((o.v (I6 h (j.i (B.t ((y.s.z Er).u q))))).t q).x rfl) (λB _=>A B) (λB _=>A B) A λ_ _=>z) (λo p _ q _=>have r:=k.v p;have s:j.k1:=λs=>have t:=(q.h s).l.h r;(t.P 0 t).f;have t:j.k2:=(λt u=>
  (((u.h r).P 0 (u.h r)).t q).d t);have u:j.k7:=λu v=>have w:=p.a (k.t v);O<|c (o.t ((w.z w).u u));j.u s s (λv _=>t v) s (λv _ _ _=>t v) (λ_ _ _ _ v=>(((v.h r).P 0 (v.h r)).t q).f) (λ_=>s) (λv _=>u v) (λ_ v=>((o.v (I6 h (j.i (k.t v).s))).t p).x rfl) (λv _=>u v) (λv _=>u v) u λv _ _ _ _=>t v) λo p q _ _ r=>
  open T in have s:p.k11 n:=λs=>O<|I5 s;have t:p.k7:=λt u=>O<|(t.v u).x rfl;p.u (λu=>(a.o.e u).k (R7 (Zt λ_=>(a.o.e u).k (R7 (Zt λv=>(v.l.r.P 1 (v.l.r.g 0)).f))))) (λu v w=>(a.o.e u).k (R10 v (Zl λx=>(((x.r.P 0 x.r).P 0 x).t w).f) (Zl λx=>
  (x.r.P 1 (x.r.g 0)).f))) (λ_=>s) (λu v w=>(a.o.e u).k (R11 (v.i (v.q I1 (w.i (I6 w v))).s) (Z.l.t (I3 w v)).w (Zl λx=>(x.l.P 1 (x.l.g 0)).f))) (λ_=>s) s (λu v=>have w:=(a.o.e v).e ((u.z Er).z Er);w.k (R9 (Zl λ_=>w.k (R9 (Zl λx=>(x.l.P 1 (x.l.l.g 0).n).f))))) (λu _=>t u) (λu _=>
  have v:q.k12:=λv=>O<|(u.v v).x rfl;q.u v v v v v (λw x y z A _ _ _ _ B=>have C:=I3 z y;have D:=(A.P 0 (A.z.h u)).t r;have E:w.k9:=λE=>((r.h E).r.n.P 0 ((((r.h E).l.n.P 0 (r.t C)).u (I0 x)).h u)).f;have F:w.k2:=λF G=>((B.P 0 (((((B.z.e F).t G).P 0 C).u (I0 x)).h u)).t r).f;have G:w.k7:=(λG J=>
  ((B.P 0 ((((((B.h G).P 1 ((B.h G).g 0)).P 0 C).e (J.s.z Er)).u (I0 x)).h u)).t r).f);w.u E E (λJ _=>F J) E (λJ _ _ _=>F J) (λ_ _ _ _ _ _ _ _ _ J=>((B.P 0 ((((B.t J).n.P 0 C).u (I0 x)).h u)).t r).f) (λ_ J=>(((D.h J).l.n.P 0 (D.t C)).u (I0 x)).f) (λJ _=>G J) (λJ K=>
  ((r.h J).P 0 (((((r.h J).P 0 (r.t C)).e (K.s.z Er)).u (I0 x)).h u)).f) (λJ _=>G J) (λJ _=>G J) G λJ _ _ _ _=>F J) (λ_=>v) (λ_=>v) (λw x=>have y:=u.a w;open T in have z:j.k1:=λz=>(x.v (o.a z)).d.l.F k;have A:j.k16 n:=λA B=>(I8 B (((h.i (u.t ((y.t k).z Er))).j (o.t ((o.a A).z Er))).e k)).s (k.v (y.v (o.b A)));have B:j.k14:=(λB C=>
  (k.t C).d.l.d ((o.b B).v y));j.u z z A z A (λ_ C D E _ _ _ F G _=>have J:=I6 E D;have K:=D.q I1 (E.i J);have L:=K.s;have M:D.k11 n:=λM=>O<|I5 (M.j L);have N:D.k7:=λN P=>O<|((J.t N).v (J.t (K.v P))).x rfl;D.u (λP=>((f.e P).e ((Er.z L).z ((Er.z L).z L))).k (R7 (Zt λQ=>
  (Q.l.r.P 1 (Q.l.r.g 0)).f))) (λP Q S=>((f.e P).e ((Er.z L).s.z (Er.z L).s).s).k (R10 (Q.j L) (Zl λU=>((((U.r.P 0 U.r).P 0 U).e ((Er.z L).s.z (Er.z L).s)).t S).f) (Zl λU=>(U.r.P 1 (U.r.g 0)).f))) (λ_=>M) (λP Q S=>((f.e P).e ((Er.z L).z Er)).k (R11 ((Q.i (Q.q I1 (S.i (I6 S Q))).s).j L) ((Z.l.e K).t (I3 S Q)).w (Zl λU=>
  (U.l.P 1 (U.l.g 0)).f))) (λ_=>M) M (λP Q=>((f.e Q).e (((K.t P).z Er).z Er)).k (R9 (Zl λS=>(S.l.P 1 (S.l.l.g 0).n).f))) (λP _=>N P) (λP=>C.y (λQ=>c (u.t (((y.t ((y.v (o.b Q)).t K)).z Er).u P))) λQ=>have S:Q.k1:=λS=>(G.h S).l.f;have U:Q.k2:=(λU V=>
  ((G.e U).t V).f);have V:Q.k5:=λV=>O<|(o.v V).x rfl;Q.u S S (λW _=>U W) S (λW _ _ _=>U W) (λ_ _ _ _ _ _ _ _ _ W=>(F.t W).f) (λ_=>S) (λ_ _=>V) (λ_ W=>F.F W) (λ_ _=>V) (λ_ _=>V) (λ_=>V) λW _ _ _ _=>U W) (λP _=>N P) (λP _=>N P) N λ_ _=>M) (λ_=>z) (λ_=>B) (λC _=>
  (o.v C).x rfl) (λ_=>B) (λ_=>B) (λ_ C _ D=>have E:=(D.h o).h (x.t (k.t C));(E.P 0 E).f) λC D _ E=>have F:=o.b C;have G:=F.v (y.t (x.v (o.a C)));O<|have J:D.k9:=λJ=>(E.h J).d (G.z Er);have K:D.k11 n:=λK=>K.k (a.a.e (o.t ((x.t (y.v F)).z F)));have L:D.k7:=(λL M=>
  O<|((y.v (F.t L)).v (y.v (F.t M))).x rfl);D.u J J (λ_=>K) J (λ_=>K) K (λM N=>(E.h N).d (G.z M.s)) (λM _=>L M) (λM _=>c (u.t ((F.z Er).u M))) (λM _=>L M) (λM _=>L M) L λ_ _=>K) (λ_=>v) (λ_=>v) (λw x y=>have z:=k.v w;O<|have A:y.k11 n:=(λA=>
  O<|I5 A);have B:y.k15:=λB=>O<|(u.v B).x rfl;y.u (λC=>(y.b.e C).k (R7 (Zt λD=>(D.l.r.P 1 (D.l.r.k u).n).f))) (λC D E=>(y.b.e C).k (R10 D (Zl λF=>(((F.r.P 0 F.r).P 0 F).t E).f) (Zl λF=>(F.r.P 1 (F.r.k u).n).f))) (λ_=>A) (λC D E=>(y.b.e C).k (R11 (D.i (D.q I1 (E.i (I6 E D))).s) (Z.l.t (I3 E D)).w (Zl λF=>
  (F.l.P 1 (F.l.k u).n).f))) (λ_=>A) A B B (λC _=>open T in have D:j.k18:=λD=>O<|(x.v (o.a D)).x rfl;have E:j.k16 n:=(λE F=>have G:=(o.a E).v x;have J:=o.b E;O<|have K:F.k1:=λK=>(((K.d.l.l.h G).h C).h u).s J;have L:F.k10:=λL=>(((L.d.r.r.h z).h C).h u).s J;have M:F.k6:=(λM N=>
  ((N.d.r.h ((w.a (k.t M)).v C)).h u).s J);F.u K K L K L (λ_ _ _ _ N=>(((N.h G).h C).h u).s J) (λ_=>K) M (λN=>(((N.d.l.h z).h C).h u).s J) M M (λN _ P=>have Q:=w.a (k.t N);O<|have S:P.k12:=λS=>O<|(C.v (Q.t S)).x rfl;P.u S S S S S (λU=>
  O<|I5 U) (λ_=>S) (λ_=>S) (λU=>((C.a (Q.t U)).s.d.h u).s J) (λ_=>S) (λ_=>S) (λU V=>O<|(U.v V).x rfl) S) λN _ _ P=>((((P.h z).h C).h u).k J).d N);have F:j.k5:=λF=>O<|(w.v (k.t F)).x rfl;j.u D D E D E (λ_ G J K _ _ _ L M _=>have N:=I6 K J;have P:=J.q I1 (K.i N);have Q:=P.s;have S:J.k11 n:=(λS=>
  O<|I5 (S.j Q));have U:J.k7:=λU V=>O<|((N.t U).v (N.t (P.v V))).x rfl;J.u (λV=>((f.e V).e ((Er.z Q).z ((Er.z Q).z Q))).k (R7 (Zt λW=>(W.l.r.P 1 (W.l.r.g 0)).f))) (λV W X=>((f.e V).e ((Er.z Q).s.z (Er.z Q).s).s).k (R10 (W.j Q) (Zl λa0=>
  ((((a0.r.P 0 a0.r).P 0 a0).e ((Er.z Q).s.z (Er.z Q).s)).t X).f) (Zl λa0=>(a0.r.P 1 (a0.r.g 0)).f))) (λ_=>S) (λV W X=>((f.e V).e ((Er.z Q).z Er)).k (R11 ((W.i (W.q I1 (X.i (I6 X W))).s).j Q) ((Z.l.e P).t (I3 X W)).w (Zl λa0=>(a0.l.P 1 (a0.l.g 0)).f))) (λ_=>S) S (λV W=>
  ((f.e W).e (((P.t V).z Er).z Er)).k (R9 (Zl λX=>(X.l.P 1 (X.l.l.g 0).n).f))) (λV _=>U V) (λV=>G.y (λW=>c (u.t ((((o.b W).t P).z Er).u V))) λW=>have X:W.k1:=λX=>(M.h X).l.f;have a0:W.k2:=λa0 b0=>((M.e a0).t b0).f;have b0:W.k5:=(λb0=>
  O<|(o.v b0).x rfl);W.u X X (λc0 _=>a0 c0) X (λc0 _ _ _=>a0 c0) (λ_ _ _ _ _ _ _ _ _ c0=>(L.t c0).f) (λ_=>X) (λ_ _=>b0) (λ_ c0=>L.F c0) (λ_ _=>b0) (λ_ _=>b0) (λ_=>b0) λc0 _ _ _ _=>a0 c0) (λV _=>U V) (λV _=>U V) U λ_ _=>S) (λ_=>D) (λ_=>D) (λG _=>
  (o.v G).x rfl) (λ_ _=>F) (λ_ _=>F) (λ_=>F) λG J=>have K:=o.b G;O<|have L:J.k11 n:=λL=>O<|I5 L;have M:J.k7:=λM N=>O<|((K.t M).v (K.t N)).x rfl;J.u (λN=>(b.o.e N).k (R7 (Zt λP=>(P.l.r.P 1 (P.l.r.g 0)).f))) (λN P Q=>(b.o.e N).k (R10 P (Zl λS=>
  (((S.r.P 0 S.r).P 0 S).t Q).f) (Zl λS=>(S.r.P 1 (S.r.g 0)).f))) (λ_=>L) (λN P Q=>(b.o.e N).k (R11 (P.i (P.q I1 (Q.i (I6 Q P))).s) (Z.l.t (I3 Q P)).w (Zl λS=>(S.l.P 1 (S.l.g 0)).f))) (λ_=>L) L (λN P=>((b.o.e P).e ((N.z Er).z Er)).k (R9 (Zl λQ=>
  (Q.l.P 1 (Q.l.l.g 0).n).f))) (λN _=>M N) (λN _=>c (u.t ((K.z Er).u N))) (λN _=>M N) (λN _=>M N) M λ_ _=>L) B B B λ_ _=>A) v) (λu _=>t u) (λu _=>t u) t λ_ _=>s);have j:b.k6:=λj k=>(g.b k).s.d.r.o j;b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) i (λk l=>
  O<|I4 (h.e (g.a k)) (l.e (g.b k).s)) i (λk l m o _ _ _ _ _ p=>have q:=((I0 l).k g).l.r;((((q.t p).n.P 0 q).u (I0 k.s)).P 0 (q.t (I3 o m)).n.n).f) (λk l=>(g.b l).l.s.d.r.o k) j (λk _=>(g.v k).x rfl) j j (λk _ _ l=>(l.k g).r.d k) λk _=>i k;
 have A3:Ag n C3:=λa b c=>λd e f=>have g:=I6 f e;have h:=e.q I1 (f.i g);O<|have i:b.k1:=λi=>O<|c (d.a i).l;have j:b.k4 n:=(λj k=>have l:=d.a j;O<|have m:k.k1:=λm=>(m.d.l.l.i l).r.f;have o:k.k2:=λo p=>(p.i l).r.d o;have p:k.k5:=λp=>O<|(l.t p).x rfl;k.u m m (λq _=>o q) m (λq _ _ _=>o q) (λ_ _ _ _ q=>
  (q.i l).r.f) (λ_=>m) (λ_ _=>p) (λq r=>(r.s.d.i l).r.o q) (λ_ _=>p) (λ_ _=>p) (λ_=>p) λq _ _ _ _=>o q);b.d i i j i j (λk l m o _ _ _ _ _ p=>have q:=I3 o m;have r:k.k1:=λr=>((((q.z.h r).l.n.P 0 q).u (I0 l)).h d).r.f;have s:k.k2:=(λs t=>
  (((t.P 0 ((t.z.i s).t q)).u (I0 l)).h d).r.d s);have t:k.k7:=λt u=>((((((p.h t).P 1 ((p.h t).g 0)).P 0 q).e (u.s.z Er)).u (I0 l)).h d).r.f;k.u r r (λu _=>s u) r (λu _ _ _=>s u) (λ_ _ _ _ _ _ _ _ _ u=>((((p.t u).n.P 0 q).u (I0 l)).h d).r.f) (λ_=>r) (λu _=>t u) (λu v=>
  (((((q.z.h u).P 0 q).e (v.s.z Er)).u (I0 l)).h d).r.f) (λu _=>t u) (λu _=>t u) t λu _ _ _ _=>s u) (λ_=>i) (λk l=>(d.a l).r.s.d.o k) (λk _=>(d.v k).x rfl) (λk l=>((d.a l).s.d.r.h k).l.f) (λk l _ m=>have o:=d.v l;have p:=o.l;O<|have q:m.k1:=(λq=>
  (((g.t (h.v (o.r.t q))).d.l.l.i p).r.h k).d (o.r.v (h.u g)));have r:m.k2:=λr s=>((s.i p).r.h k).d r;have s:m.k5:=λs=>O<|(p.t s).x rfl;m.u q q (λt _=>r t) q (λt _ _ _=>r t) (λ_ _ _ _ t=>(t.i p).r.o k) (λ_=>q) (λ_ _=>s) (λt u=>((u.s.d.i p).r.h k).o t) (λ_ _=>s) (λ_ _=>s) (λ_=>s) λt _ _ _ _=>r t) (λk _ _ l=>
  (l.h d).r.d k) λk _=>j k;
 have A4:Ag n C4:=λa b c=>have d:=b.o;have e:=b.o;λf g=>O<|have h:b.k4 n:=(λh i=>have j:=f.a h;open T in O<|have k:g.k8:=(λk=>open T in O<|have l:i.k9:=λl=>O<|c (k.a l).r;have m:i.k10:=λm=>O<|c (k.b m).r;i.u l l m l m (λo p q r _ _ _ s t _=>
  have u:=I6 r q;have v:=q.q I1 (r.i u);have w:=v.s;have x:q.k11 n:=λx=>O<|I5 (x.j w);have y:q.k7:=λy z=>O<|((u.t y).v (u.t (v.v z))).x rfl;q.u (λz=>((b.o.e z).e ((Er.z w).z ((Er.z w).z w))).k (R7 (Zt λA=>(A.l.r.P 1 (A.l.r.g 0)).f))) (λz A B=>
  ((b.o.e z).e ((Er.z w).s.z (Er.z w).s).s).k (R10 (A.j w) (Zl λC=>((((C.r.P 0 C.r).P 0 C).e ((Er.z w).s.z (Er.z w).s)).t B).f) (Zl λC=>(C.r.P 1 (C.r.g 0)).f))) (λ_=>x) (λz A B=>((b.o.e z).e ((Er.z w).z Er)).k (R11 ((A.i (A.q I1 (B.i (I6 B A))).s).j w) ((Z.l.e v).t (I3 B A)).w (Zl λC=>
  (C.l.P 1 (C.l.g 0)).f))) (λ_=>x) x (λz A=>((b.o.e A).e (((v.t z).z Er).z Er)).k (R9 (Zl λB=>(B.l.P 1 (B.l.l.g 0).n).f))) (λz _=>y z) (λz=>p.y (λA=>have B:=k.a A;have C:o.k12:=λC=>O<|(z.v C).x rfl;o.u C C C C C (λ_ _ _ _ _ _ _ _ _ D=>
  (D.i B).l.d j) (λ_=>C) (λ_=>C) (λD E=>have F:=((((k.b A).t v).u u).t (u.t (z.a D))).u j;((((B.t E).u j).u F).l.s.d.i F).l.f) (λ_=>C) (λ_=>C) (λ_ D=>O<|(B.t D).x rfl) C) λA=>have B:A.k1:=λB=>(t.h B).l.f;have C:A.k2:=λC D=>((t.e C).t D).f;have D:A.k5:=(λD=>
  O<|(k.v D).x rfl);A.u B B (λE _=>C E) B (λE _ _ _=>C E) (λ_ _ _ _ _ _ _ _ _ E=>(s.t E).f) (λ_=>B) (λ_ _=>D) (λ_ E=>s.F E) (λ_ _=>D) (λ_ _=>D) (λ_=>D) λE _ _ _ _=>C E) (λz _=>y z) (λz _=>y z) y λ_ _=>x) (λo p=>c ((k.a p).r.u o)) (λ_ o=>
  ((k.b o).u (k.a o).r).s.d.r.f) (λo _=>(k.v o).x rfl) (λ_ o=>((k.b o).r.d.i (k.a o)).r.f) (λ_ o p q=>have r:=k.b o;have s:=k.a o;have t:=j.t p;O<|have u:q.k1:=λu=>((((r.t u).l.d.l.i s).l.h t).i r).l.f;have v:q.k2:=λv w=>((w.i s).l.h t).d v;have w:q.k5:=(λw=>
  O<|(s.t w).x rfl);q.u u u (λx _=>v x) u (λx _ _ _=>v x) (λ_ _ _ _ x=>(x.i s).l.o t) (λ_=>u) (λ_ _=>w) (λx _=>(r.t x).x rfl) (λ_ _=>w) (λ_ _=>w) (λ_=>w) λx _ _ _ _=>v x) (λ_ o _ p=>have q:=(p.h k).l.h (j.t o);(q.P 0 q).f) λo p q=>
  have r:=k.b o;have s:=k.a o;O<|have t:p.k11 n:=λt=>O<|I5 t;have u:p.k5:=λu=>O<|(r.t u).x rfl;p.u (λv=>have w:q.k9:=λw=>((r.t (v.a w).r).u j).s.d.l.d ((r.t (v.a w).l).u s).l;have x:q.k10:=λx=>(((r.t (p.q I1 (q.i (v.b x).r.s))).u s).l.d.i ((r.t (v.b x).r).u j)).l.f;have y:q.k5:=(λy=>
  O<|(s.t y).x rfl);q.u w w x w x (λ_ _ _ _ _ _ _ _ _ z=>(z.i s).l.d j) (λz A=>(r.t (v.a A).r).l.s.d.o (((r.t (v.a A).l).u s).l.t (j.t z))) (λ_ _=>y) (λz _=>(v.v z).x rfl) (λ_ _=>y) (λ_ _=>y) (λ_=>y) λz _ _ _ A B=>have C:=(A.i (v.b z)).l.r;(((((C.P 0 C).n.P 0 A).e ((v.a z).z Er)).t B).i s).l.d j) (λv w x=>
  (b.o.e v).k (R10 w (Zl λy=>(((y.r.P 0 y.r).P 0 y).t x).f) (Zl λy=>(y.r.P 1 ((y.r.i r).l.g 0).n).f))) (λ_=>t) (λv w x=>(b.o.e v).k (R11 (w.i (w.q I1 (x.i (I6 x w))).s) (Z.l.t (I3 x w)).w (Zl λy=>(y.l.P 1 ((y.l.i r).l.g 0).n).f))) (λ_=>t) t (λv w=>
  have x:=r.t v;have y:=x.l.s;((b.o.e w).e (((r.v (Er.z (x.r.u x.l))).z (y.z y)).z (y.z (y.z y)))).k (R9 (Zl λz=>(z.l.P 1 (z.l.l.g 0).n).f))) (λ_ _=>u) (λv _=>have w:q.k12:=λw=>O<|(v.v w).x rfl;q.u w w w w w (λ_ _ _ _ _ _ _ _ _ x=>(x.i s).l.d j) (λ_=>w) (λ_=>w) (λx y=>
  have z:=(r.t (v.a x)).u j;((((s.t y).u j).u z).l.s.d.i z).l.f) (λ_=>w) (λ_=>w) (λ_ x=>O<|(s.t x).x rfl) w) (λ_ _=>u) (λ_ _=>u) (λ_=>u) λ_ _=>t);have l:g.k13 n:=(λl m o=>O<|have p:i.k10:=λp=>O<|c (l.b p).r;have q:i.k14:=(λq r=>have s:=j.t r;have t:=l.b q;O<|have u:m.k9:=(λu=>
  ((u.d.l.r.h s).i t).r.f);have v:m.k10:=λv=>((v.d.r.r.h s).i t).r.f;have w:m.k15:=λw=>O<|(s.v w).x rfl;m.u u u v u v (λ_ _ _ _ x=>((o.z.r.r.t x).n.P 0 (o.h s)).d (Er.z t.s)) w w (λx=>((x.d.l.h s).i t).r.f) w w w λx _ _ y=>((y.h s).i t).r.d x);i.u p p p (λr s=>
  O<|I4 (m.e (l.a r)) (s.e (l.b r).s)) p (λr s t u _ _ _ _ _ v=>have w:=I6 u t;have x:=t.q I1 (u.i w);have y:=x.s;open T in have z:t.k11 n:=λz=>O<|I5 (z.j y);have A:t.k7:=λA B=>O<|((w.t A).v (w.t (x.v B))).x rfl;t.u (λB=>((b.o.e B).e ((Er.z y).z ((Er.z y).z y))).k (R7 (Zt λC=>
  (C.l.r.P 1 (C.l.r.g 0)).f))) (λB C D=>((b.o.e B).e ((Er.z y).s.z (Er.z y).s).s).k (R10 (C.j y) (Zl λE=>((((E.r.P 0 E.r).P 0 E).e ((Er.z y).s.z (Er.z y).s)).t D).f) (Zl λE=>(E.r.P 1 (E.r.g 0)).f))) (λ_=>z) (λB C D=>((b.o.e B).e ((Er.z y).z Er)).k (R11 ((C.i (C.q I1 (D.i (I6 D C))).s).j y) ((Z.l.e x).t (I3 D C)).w (Zl λE=>
  (E.l.P 1 (E.l.g 0)).f))) (λ_=>z) z (λB C=>((b.o.e C).e (((x.t B).z Er).z Er)).k (R9 (Zl λD=>(D.l.P 1 (D.l.l.g 0).n).f))) (λB _=>A B) (λB _=>have C:r.k12:=λC=>O<|(B.v C).x rfl;r.u C C C C C (λD E F G _ _ _ _ _ J=>have K:=I3 G F;have L:=v.t K;have M:D.k1:=(λM=>
  (((v.h M).l.n.P 0 L).u (I0 E)).f);have N:D.k2:=λN P=>((((v.e N).t P).P 0 L).u (I0 E)).f;have P:D.k7:=λP Q=>((((((J.h P).P 1 ((J.h P).g 0)).P 0 K).e (Q.s.z Er)).u (I0 E)).t v).f;D.u M M (λQ _=>N Q) M (λQ _ _ _=>N Q) (λ_ _ _ _ _ _ _ _ _ Q=>
  ((((J.t Q).n.P 0 K).u (I0 E)).t v).f) (λ_=>M) (λQ _=>P Q) (λQ S=>((((v.h Q).P 0 L).e (S.s.z Er)).u (I0 E)).f) (λQ _=>P Q) (λQ _=>P Q) P λQ _ _ _ _=>N Q) (λ_=>C) (λ_=>C) (λD E=>have F:=w.v ((w.t (B.a D)).u j);have G:=I8 m (((i.i (B.t (F.z Er))).j l).e j.s);((((G.P 0 G).e ((j.u E).z (x.t F).s)).u (I0 s)).k l).r.f) (λ_=>C) (λ_=>C) (λD _ _ E=>
  ((v.e D).t E).f) C) (λB _=>A B) (λB _=>A B) A λ_ _=>z) (λr s=>c ((l.b s).r.u r)) (λ_=>q) (λr _=>(l.v r).x rfl) (λ_=>q) (λ_=>q) (λ_ r _ s=>have t:=o.h (j.t r);((t.P 0 t).t s).d l) λr s t _ _ u=>have v:=l.b r;have w:=l.a r;have x:s.k11 n:=(λx=>
  O<|I5 x);have y:s.k5:=λy=>O<|(v.t y).x rfl;s.u (λz=>have A:=b.o.e z;A.k (R7 (Zt λ_=>A.k (R7 (Zt λ_=>A.k (R7 (Zt λB=>(B.l.r.P 1 ((B.l.r.i v).l.g 0).n).f))))))) (λz A B=>(b.o.e z).k (R10 A (Zl λC=>(((C.r.P 0 C.r).P 0 C).t B).f) (Zl λC=>
  (C.r.P 1 ((C.r.i v).l.g 0).n).f))) (λ_=>x) (λz A B=>(b.o.e z).k (R11 (A.i (A.q I1 (B.i (I6 B A))).s) (Z.l.t (I3 B A)).w (Zl λC=>(C.l.P 1 ((C.l.i v).l.g 0).n).f))) (λ_=>x) x (λz A=>have B:=v.t z;have C:=B.l.s;((b.o.e A).e (((v.v (Er.z (B.l.u B.r).s)).z (C.z C)).z (C.z (C.z C)))).k (R9 (Zl λD=>
  (D.l.P 1 (D.l.l.g 0).n).f))) (λ_ _=>y) (λz _=>open T in have A:t.k12:=λA=>O<|(z.v A).x rfl;t.u A A A A A (λB C D E _ _ _ _ _ F=>have G:=I3 E D;have J:m.k9:=λJ=>B.k ((a.o.e J).l.e (w.z j));have K:m.k16 n:=λK L=>have M:=(((I0 C).h z).i v).r.e K;(M.l.P 0 ((M.r.r.e j).t G).n.n).d ((B.q I1 ((L.i w).j j)).s.z Er);have L:m.k7:=(λL M=>
  have N:=F.h (w.v M);(N.P 0 N).F (j.v L));m.u J J K J K (λM _ _ _ _ _ _ N _ P=>(((u.i j).t P).P 0 ((((((u.z.r.i v).r.t N).n.P 0 (u.t G)).e ((B.q I1 ((M.i w).j j)).s.z Er)).u (I0 C)).h z)).d (w.z Er)) (λM N=>B.k ((a.o.e N).l.e (w.z (M.v j)))) (λM _=>L M) (λ_ M=>
  I5 (B.j (j.v (M.v w)))) (λM _=>L M) (λM _=>L M) L λM _ N P _ Q=>(((((Q.z.l.P 0 ((P.e j).t G)).e ((B.q I1 ((N.i w).j j)).s.z Er)).u (I0 C)).h z).i v).r.d M) (λ_=>A) (λ_=>A) (λB=>have C:=(v.t (z.a B)).u j;((I8 m (((i.i (z.t ((v.v C).z Er))).j l).e j.s)).i C).r.f) (λ_=>A) (λ_=>A) (λB C D=>
  have E:=j.t B;O<|have F:D.k11 n:=λF=>O<|I5 F;have G:D.k15:=λG=>O<|(z.v G).x rfl;D.u (λJ=>(D.b.e J).k (R7 (Zt λK=>(K.l.r.P 1 (((K.l.r.h z).i v).l.g 0).n.n).f))) (λJ K L=>(D.b.e J).k (R10 K (Zl λM=>(((M.r.P 0 M.r).P 0 M).t L).f) (Zl λM=>
  (M.r.P 1 (((M.r.h z).i v).l.g 0).n.n).f))) (λ_=>F) (λJ K L=>(D.b.e J).k (R11 (K.i (K.q I1 (L.i (I6 L K))).s) (Z.l.t (I3 L K)).w (Zl λM=>(M.l.P 1 (((M.l.h z).i v).l.g 0).n.n).f))) (λ_=>F) F G G (λJ _=>have K:m.k1:=λK=>((((K.d.l.l.h (w.t C)).h J).h z).i v).r.f;have L:m.k10:=(λL=>
  ((((L.d.r.r.h E).h J).h z).i v).r.f);have M:m.k6:=λM N=>(((N.d.r.h ((E.a M).v J)).h z).i v).r.f;m.u K K L K L (λ_ _ _ _ N=>((((N.h (w.t C)).h J).h z).i v).r.f) (λ_=>K) M (λN=>((((N.d.l.h E).h J).h z).i v).r.f) M M (λN _ P=>O<|have Q:P.k12:=(λQ=>
  O<|(J.v ((E.a N).t Q)).x rfl);P.u Q Q Q Q Q (λS=>O<|I5 S) (λ_=>Q) (λ_=>Q) (λS=>(((J.a ((E.a N).t S)).s.d.h z).i v).r.f) (λ_=>Q) (λ_=>Q) (λS U=>O<|(S.v U).x rfl) Q) λN _ _ P=>((((P.h E).h J).h z).i v).r.d N) G G G λ_ _=>F) A) (λ_ _=>y) (λ_ _=>y) (λ_=>y) λ_ _=>x);g.u k k l (λm o p=>
  O<|c (I7 ((i.j m).e j.s) (o.i (o.q I1 (p.i (I6 p o))).s)).s) (λm o _ _=>l m o) (λm o p q _ _ _ r s t=>have u:=I6 q p;have v:=p.q I1 (q.i u);have w:=v.s;open T in have x:p.k11 n:=λx=>O<|I5 (x.j w);have y:p.k7:=λy z=>O<|((u.t y).v (u.t (v.v z))).x rfl;p.u (λz=>
  ((a.o.e z).e ((Er.z w).z ((Er.z w).z w))).k (R7 (Zt λA=>(A.l.r.P 1 (A.l.r.g 0)).f))) (λz A B=>((a.o.e z).e ((Er.z w).s.z (Er.z w).s).s).k (R10 (A.j w) (Zl λC=>((((C.r.P 0 C.r).P 0 C).e ((Er.z w).s.z (Er.z w).s)).t B).f) (Zl λC=>(C.r.P 1 (C.r.g 0)).f))) (λ_=>x) (λz A B=>
  ((a.o.e z).e ((Er.z w).z Er)).k (R11 ((A.i (A.q I1 (B.i (I6 B A))).s).j w) ((Z.l.e v).t (I3 B A)).w (Zl λC=>(C.l.P 1 (C.l.g 0)).f))) (λ_=>x) x (λz A=>((a.o.e A).e (((v.t z).z Er).z Er)).k (R9 (Zl λB=>(B.l.P 1 (B.l.l.g 0).n).f))) (λz _=>y z) (λz=>
  o.y (λA=>have B:m.k12:=λB=>O<|(z.v B).x rfl;m.u B B B B B (λC D E F _ _ _ _ _ G=>have J:=I3 F E;have K:=t.t J;have L:C.k1:=λL=>(((t.h L).l.n.P 0 K).u (I0 D)).f;have M:C.k2:=λM N=>((((t.e M).t N).P 0 K).u (I0 D)).f;have N:C.k7:=(λN P=>
  ((((((G.h N).P 1 ((G.h N).g 0)).P 0 J).e (P.s.z Er)).u (I0 D)).t t).f);C.u L L (λP _=>M P) L (λP _ _ _=>M P) (λ_ _ _ _ _ _ _ _ _ P=>((((G.t P).n.P 0 J).u (I0 D)).t t).f) (λ_=>L) (λP _=>N P) (λP Q=>((((t.h P).P 0 K).e (Q.s.z Er)).u (I0 D)).f) (λP _=>N P) (λP _=>N P) N λP _ _ _ _=>M P) (λ_=>B) (λ_=>B) (λC D=>
  have E:=z.a C;open T in have F:i.k1:=λF=>(u.t (E.t (D.v (A.a F)))).d.l.F ((u.t E).t j);have G:i.k16 n:=λG J=>(I8 J (((g.i (z.t ((E.t j).z Er))).j (A.t ((A.a G).z Er))).e j)).s (j.v (E.v (v.v (A.b G))));have J:i.k14:=λJ K=>(u.t (E.t (j.t K))).d.l.d ((A.b J).v (v.u u));i.u F F G F G (λ_ K L M _ _ _ N P _=>
  have Q:=I6 M L;have S:=L.q I1 (M.i Q);have U:=S.s;have V:L.k11 n:=λV=>O<|I5 (V.j U);have W:L.k7:=λW X=>O<|((Q.t W).v (Q.t (S.v X))).x rfl;L.u (λX=>((b.o.e X).e ((Er.z U).z ((Er.z U).z U))).k (R7 (Zt λa0=>(a0.l.r.P 1 (a0.l.r.g 0)).f))) (λX a0 b0=>
  ((b.o.e X).e ((Er.z U).s.z (Er.z U).s).s).k (R10 (a0.j U) (Zl λc0=>((((c0.r.P 0 c0.r).P 0 c0).e ((Er.z U).s.z (Er.z U).s)).t b0).f) (Zl λc0=>(c0.r.P 1 (c0.r.g 0)).f))) (λ_=>V) (λX a0 b0=>((b.o.e X).e ((Er.z U).z Er)).k (R11 ((a0.i (a0.q I1 (b0.i (I6 b0 a0))).s).j U) ((Z.l.e S).t (I3 b0 a0)).w (Zl λc0=>
  (c0.l.P 1 (c0.l.g 0)).f))) (λ_=>V) V (λX a0=>((b.o.e a0).e (((S.t X).z Er).z Er)).k (R9 (Zl λb0=>(b0.l.P 1 (b0.l.l.g 0).n).f))) (λX _=>W X) (λX=>K.y (λa0=>c (z.t (((u.v ((u.t (v.v (A.b a0))).t S)).z Er).u X))) λa0=>have b0:a0.k1:=(λb0=>
  (P.h b0).l.f);have c0:a0.k2:=λc0 d0=>((P.e c0).t d0).f;have d0:a0.k5:=λd0=>O<|(A.v d0).x rfl;a0.u b0 b0 (λe0 _=>c0 e0) b0 (λe0 _ _ _=>c0 e0) (λ_ _ _ _ _ _ _ _ _ e0=>(N.t e0).f) (λ_=>b0) (λ_ _=>d0) (λ_ e0=>N.F e0) (λ_ _=>d0) (λ_ _=>d0) (λ_=>d0) λe0 _ _ _ _=>c0 e0) (λX _=>W X) (λX _=>W X) W λ_ _=>V) (λ_=>F) (λ_=>J) (λK _=>
  (A.v K).x rfl) (λ_=>J) (λ_=>J) (λ_ K _ L=>have M:=(L.h A).h (D.t (j.t K));(M.P 0 M).f) λK L _ M=>have N:=A.b K;have P:=N.v (v.t ((E.u D).t (A.a K)));O<|have Q:L.k9:=λQ=>(M.h Q).d (P.z Er);have S:L.k11 n:=λS=>S.k (a.a.e (A.t ((N.v (v.t (E.u D))).s.z N)));have U:L.k7:=(λU V=>
  O<|((u.t (v.v (N.t U))).v (u.t (v.v (N.t V)))).x rfl);L.u Q Q (λ_=>S) Q (λ_=>S) S (λV W=>(M.h W).d (P.z V.s)) (λV _=>U V) (λV _=>c (z.t (((v.v N).z Er).u V))) (λV _=>U V) (λV _=>U V) U λ_ _=>S) (λ_=>B) (λ_=>B) (λC _ _ D=>((t.e C).t D).f) B) λA=>
  have B:A.k1:=λB=>(s.h B).l.f;have C:A.k2:=λC D=>((s.e C).t D).f;have D:A.k3:=λD E F=>((r.e D).u F).F E;A.u B B (λE _=>C E) B (λE _ _ _=>C E) (λ_ _ _ _ _ _ _ _ _ E=>(r.t E).f) (λ_=>B) (λ_ E F G=>((s.e E).t G).F F) (λ_ E=>r.F E) (λE _=>D E) (λ_ E F _ _ G=>
  ((s.e E).u G).F F) (λE F _ _=>D E F) λE _ _ _ _=>C E) (λz _=>y z) (λz _=>y z) y λ_ _=>x) (λm o=>open T in have p:i.k9:=λp=>O<|c (m.t (o.a p).r);have q:i.k10:=λq=>O<|c (m.t (o.b q).r);i.u p p q p q (λr s t u _ _ _ v w _=>have x:=I6 u t;have y:=t.q I1 (u.i x);have z:=y.s;have A:t.k11 n:=(λA=>
  O<|I5 (A.j z));have B:t.k7:=λB C=>O<|((x.t B).v (x.t (y.v C))).x rfl;t.u (λC=>((d.e C).e ((Er.z z).z ((Er.z z).z z))).k (R7 (Zt λD=>(D.l.r.P 1 (D.l.r.g 0)).f))) (λC D E=>((d.e C).e ((Er.z z).s.z (Er.z z).s).s).k (R10 (D.j z) (Zl λF=>
  ((((F.r.P 0 F.r).P 0 F).e ((Er.z z).s.z (Er.z z).s)).t E).f) (Zl λF=>(F.r.P 1 (F.r.g 0)).f))) (λ_=>A) (λC D E=>((d.e C).e ((Er.z z).z Er)).k (R11 ((D.i (D.q I1 (E.i (I6 E D))).s).j z) ((Z.l.e y).t (I3 E D)).w (Zl λF=>(F.l.P 1 (F.l.g 0)).f))) (λ_=>A) A (λC D=>
  ((d.e D).e (((y.t C).z Er).z Er)).k (R9 (Zl λE=>(E.l.P 1 (E.l.l.g 0).n).f))) (λC _=>B C) (λC=>s.y (λD=>have E:=o.a D;have F:r.k12:=λF=>O<|(C.v F).x rfl;r.u F F F F F (λ_ _ _ _ _ _ _ _ _ G=>(G.i E).l.d j) (λ_=>F) (λ_=>F) (λG J=>have K:=((((o.b D).t y).u x).t (x.t (C.a G))).u j;((((E.t J).u j).u K).l.s.d.i K).l.f) (λ_=>F) (λ_=>F) (λ_ G=>
  O<|(E.t G).x rfl) F) λD=>have E:D.k1:=λE=>(w.h E).l.f;have F:D.k2:=λF G=>((w.e F).t G).f;have G:D.k5:=λG=>O<|(o.v G).x rfl;D.u E E (λJ _=>F J) E (λJ _ _ _=>F J) (λ_ _ _ _ _ _ _ _ _ J=>(v.t J).f) (λ_=>E) (λ_ _=>G) (λ_ J=>v.F J) (λ_ _=>G) (λ_ _=>G) (λ_=>G) λJ _ _ _ _=>F J) (λC _=>B C) (λC _=>B C) B λ_ _=>A) (λr s=>
  c (m.t ((o.a s).r.u r))) (λ_ r=>((o.b r).u (o.a r).r).r.s.d.l.f) (λr _=>(o.v r).x rfl) (λ_ r=>((o.b r).l.d.i (o.a r)).r.l.f) (λ_ r s t=>have u:=o.v r;have v:=u.l;O<|have w:t.k1:=λw=>((u.r.t w).l.d.l.i v).r.l.f;have x:t.k2:=λx y=>((y.i v).l.h (j.t s)).d x;have y:t.k5:=(λy=>
  O<|(v.t y).x rfl);t.u w w (λz _=>x z) w (λz _ _ _=>x z) (λ_ _ _ _ z=>(z.i v).l.o (j.t s)) (λ_=>w) (λ_ _=>y) (λz _=>(u.r.t z).x rfl) (λ_ _=>y) (λ_ _=>y) (λ_=>y) λz _ _ _ _=>x z) (λ_ r _ s=>have t:=(s.h o).l.h (j.t r);(t.P 0 t).f) λr s t u=>
  have v:=o.a r;have w:=o.b r;O<|have x:t.k1:=λx=>have y:=((u.h x).l.i v).r;((u.h x).l.P 0 (y.l.n.P 0 y)).d (Er.z w);have y:t.k16 n:=(λy z=>O<|have A:s.k10:=λA=>((w.t (s.q I1 (t.i (y.b A).r))).u v).l.d.o ((j.t (y.b A).r).u w);have B:s.k11 n:=(λB=>
  O<|I5 B);have C:s.k15:=λC=>((w.t C).r.u (w.t C).l).s.d.l.f;s.u A A A (λD E=>O<|I4 (z.e (y.a D)) (E.e (y.b D).s)) A B C C (λD _=>(y.v D).x rfl) C C C λ_ _=>B);have z:t.k5:=λz=>O<|(v.t z).x rfl;t.u x x y x y (λ_ _ _ _ _ _ _ _ _ A=>(A.i v).l.d j) (λ_=>x) (λ_ _=>z) (λ_ A=>
  ((v.t A).u j).s.d.l.f) (λ_ _=>z) (λ_ _=>z) (λ_=>z) λA _ _ _ B C=>have D:s.k8:=λD=>have E:=B.k (A.b D);(((((E.P 0 E).P 0 B).e ((A.a D).s.z Er)).t C).i v).l.d j;have E:s.k11 n:=λE=>O<|I5 E;have F:s.k15:=λF=>((w.t F).r.u (w.t F).l).s.d.l.f;s.u D D (λ_=>E) (λG J K=>
  have L:=A.b G;((d.e A).e ((A.a G).z Er)).k (R11 ((J.i (L.t (J.q I1 (K.i (I6 K J)))).s).e L.s) ((Z.l.t (I3 K J)).i L).w (Zl λM=>(M.l.P 1 ((M.l.i w).r.l.g 0).n.n).f))) (λ_=>E) E F F (λG _=>(A.v G).x rfl) F F F λ_ _=>E) (λm o p _=>open T in have q:i.k17:=(λq=>
  ((o.a q).r.v (o.b q)).d.r.f);have r:i.k16 n:=(λr s=>have t:=o.a r;have u:=o.b r;O<|have v:s.k1:=λv=>(v.d.l.l.i t).r.s u;have w:s.k2:=λw x=>((x.i t).r.k u).d w;have x:s.k15:=λx=>O<|(p.v (j.t x)).x rfl;s.u v v (λy _=>w y) v (λy _ _ _=>w y) (λ_ _ _ _ y=>
  (y.i t).r.s u) (λ_=>v) x (λy=>(y.d.l.h (j.v p)).s u) x x x λy _ _ _ _=>w y);have s:i.k7:=λs t=>have u:=p.a (j.t t);O<|c (m.t ((u.z u).u s));i.u q q r (λt u v=>O<|I2 v (u.e ((o.b t).v (o.a t).r))) r (λt u v w=>have x:=I6 w v;have y:=v.q I1 (w.i x);have z:=y.s;O<|have A:v.k11 n:=(λA=>
  O<|I5 (A.j z));have B:v.k7:=λB C=>O<|((x.t B).v (x.t (y.v C))).x rfl;v.u (λC=>((d.e C).e ((Er.z z).z ((Er.z z).z z))).k (R7 (Zt λD=>(D.l.r.P 1 (D.l.r.g 0)).f))) (λC D E=>((d.e C).e ((Er.z z).s.z (Er.z z).s).s).k (R10 (D.j z) (Zl λF=>
  ((((F.r.P 0 F.r).P 0 F).e ((Er.z z).s.z (Er.z z).s)).t E).f) (Zl λF=>(F.r.P 1 (F.r.g 0)).f))) (λ_=>A) (λC D E=>((d.e C).e ((Er.z z).z Er)).k (R11 ((D.i (D.q I1 (E.i (I6 E D))).s).j z) ((Z.l.e y).t (I3 E D)).w (Zl λF=>(F.l.P 1 (F.l.g 0)).f))) (λ_=>A) A (λC D=>
  ((d.e D).e (((y.t C).z Er).z Er)).k (R9 (Zl λE=>(E.l.P 1 (E.l.l.g 0).n).f))) (λC _=>B C) (λC _=>I9 (u.e o) ((t.i (j.v p)).j (C.t (z.z Er)))) (λC _=>B C) (λC _=>B C) B λ_ _=>A) (λ_=>q) (λt _=>s t) (λt _=>(o.v t).x rfl) (λt _=>s t) (λt _=>s t) s λt u=>
  have v:=o.b t;O<|have w:u.k11 n:=λw=>w.k (a.o.e (m.t (v.z v)));have x:u.k7:=λx y=>O<|((v.t x).v (v.t y)).x rfl;u.u (λy=>(d.e y).k (R7 (Zt λz=>(z.l.r.P 1 (z.l.r.g 0)).f))) (λy z A=>(d.e y).k (R10 z (Zl λB=>(((B.r.P 0 B.r).P 0 B).t A).f) (Zl λB=>
  (B.r.P 1 (B.r.g 0)).f))) (λ_=>w) (λy z A=>(d.e y).k (R11 (z.i (z.q I1 (A.i (I6 A z))).s) (Z.l.t (I3 A z)).w (Zl λB=>(B.l.P 1 (B.l.g 0)).f))) (λ_=>w) w (λy z=>((d.e z).e ((y.z Er).z Er)).k (R9 (Zl λA=>(A.l.P 1 (A.l.l.g 0).n).f))) (λy _=>x y) (λy _=>
  ((m.v (I6 g (i.i (y.t ((v.s.z Er).u p))))).t p).x rfl) (λy _=>x y) (λy _=>x y) x λ_ _=>w) (λ_ m=>c ((m.v j).u (I6 i (g.i (m.v j))))) (λm o p _=>have q:=j.v p;have r:i.k1:=λr=>((o.a r).d.l.h q).l.f;have s:i.k2:=λs t=>((t.h q).l.n.P 0 (t.h q)).d (o.v s);have t:i.k7:=(λt u=>
  have v:=p.a (j.t u);O<|c (m.t ((v.z v).u t)));i.u r r (λu _=>s u) r (λu _ _ _=>s u) (λ_ _ _ _ u=>((u.h q).l.n.P 0 (u.h q)).F o) (λ_=>r) (λu _=>t u) (λu _=>(o.v u).x rfl) (λu _=>t u) (λu _=>t u) t λu _ _ _ _=>s u) (λm o p q=>have r:=j.v p;open T in O<|have s:i.k17:=(λs=>
  have t:=o.b s;have u:=o.a s;O<|have v:q.k1:=λv=>(((t.a v).d.l.h u).h r).o t;have w:q.k2:=λw x=>((x.h u).h r).d w;have x:q.k5:=λx=>O<|(u.v x).x rfl;q.u v v (λy _=>w y) v (λy _ _ _=>w y) (λ_ _ _ _ y=>(y.h u).o r) (λ_=>v) (λ_ _=>x) (λy _=>
  (t.v y).x rfl) (λ_ _=>x) (λ_ _=>x) (λ_=>x) λy _ _ _ _=>w y);have t:i.k13 n:=(λt u v=>have w:=o.b t;O<|have x:u.k9:=λx=>(x.d.l.r.h r).s w;have y:u.k10:=λy=>(y.d.r.r.h r).s w;have z:u.k15:=λz=>O<|(p.v (j.t z)).x rfl;u.u x x y x y (λ_ _ _ _ A=>
  ((v.z.r.r.t A).n.P 0 (v.h r)).d (Er.z w)) z z (λA=>(A.d.l.h r).s w) z z z λA _ _ B=>((B.h r).k w).d A);have u:i.k7:=λu v=>have w:=p.a (j.t v);O<|c (m.t ((w.z w).u u));i.u s s t (λv w x=>have y:=o.v v;O<|c (I7 ((g.j (o.t (y.l.z Er))).e j) ((w.i (y.r.t (w.q I1 (x.i (I6 x w)))).s).e y.r.s))) (λv w _ _=>t v w) (λv w x y=>
  have z:=I6 y x;have A:=x.q I1 (y.i z);have B:=A.s;O<|have C:x.k11 n:=λC=>O<|I5 (C.j B);have D:x.k7:=λD E=>O<|((z.t D).v (z.t (A.v E))).x rfl;x.u (λE=>((e.e E).e ((Er.z B).z ((Er.z B).z B))).k (R7 (Zt λF=>(F.l.r.P 1 (F.l.r.g 0)).f))) (λE F G=>
  ((e.e E).e ((Er.z B).s.z (Er.z B).s).s).k (R10 (F.j B) (Zl λJ=>((((J.r.P 0 J.r).P 0 J).e ((Er.z B).s.z (Er.z B).s)).t G).f) (Zl λJ=>(J.r.P 1 (J.r.g 0)).f))) (λ_=>C) (λE F G=>((e.e E).e ((Er.z B).z Er)).k (R11 ((F.i (F.q I1 (G.i (I6 G F))).s).j B) ((Z.l.e A).t (I3 G F)).w (Zl λJ=>
  (J.l.P 1 (J.l.g 0)).f))) (λ_=>C) C (λE F=>((e.e F).e (((A.t E).z Er).z Er)).k (R9 (Zl λG=>(G.l.P 1 (G.l.l.g 0).n).f))) (λE _=>D E) (λE _=>I9 (w.e o) ((v.i r).j (E.t (B.z Er)))) (λE _=>D E) (λE _=>D E) D λ_ _=>C) (λ_=>s) (λv _=>u v) (λv _=>
  (o.v v).x rfl) (λv _=>u v) (λv _=>u v) u λv w=>have x:=o.b v;O<|have y:w.k11 n:=λy=>y.k (a.o.e (m.t (x.z x)));have z:w.k7:=λz A=>O<|((x.t z).v (x.t A)).x rfl;w.u (λA=>(e.e A).k (R7 (Zt λB=>(B.l.r.P 1 (B.l.r.g 0)).f))) (λA B C=>(e.e A).k (R10 B (Zl λD=>
  (((D.r.P 0 D.r).P 0 D).t C).f) (Zl λD=>(D.r.P 1 (D.r.g 0)).f))) (λ_=>y) (λA B C=>(e.e A).k (R11 (B.i (B.q I1 (C.i (I6 C B))).s) (Z.l.t (I3 C B)).w (Zl λD=>(D.l.P 1 (D.l.g 0)).f))) (λ_=>y) y (λA B=>((e.e B).e ((A.z Er).z Er)).k (R9 (Zl λC=>
  (C.l.P 1 (C.l.l.g 0).n).f))) (λA _=>z A) (λA _=>((m.v (I6 g (i.i (A.t ((x.s.z Er).u p))))).t p).x rfl) (λA _=>z A) (λA _=>z A) z λ_ _=>y) (λm o _ p _=>have q:=j.v o;have r:i.k1:=λr=>have s:=(p.h r).l.h q;(s.P 0 s).f;have s:i.k2:=(λs t=>
  (((t.h q).P 0 (t.h q)).t p).d s);have t:i.k7:=λt u=>have v:=o.a (j.t u);O<|c (m.t ((v.z v).u t));i.u r r (λu _=>s u) r (λu _ _ _=>s u) (λ_ _ _ _ u=>(((u.h q).P 0 (u.h q)).t p).f) (λ_=>r) (λu _=>t u) (λ_ u=>((m.v (I6 g (i.i (j.t u).s))).t o).x rfl) (λu _=>t u) (λu _=>t u) t λu _ _ _ _=>s u) λm o p _ _ q=>
  open T in have r:o.k11 n:=λr=>O<|I5 r;have s:o.k7:=λs t=>O<|(s.v t).x rfl;o.u (λt=>(a.o.e t).k (R7 (Zt λ_=>(a.o.e t).k (R7 (Zt λu=>(u.l.r.P 1 (u.l.r.g 0)).f))))) (λt u v=>(a.o.e t).k (R10 u (Zl λw=>(((w.r.P 0 w.r).P 0 w).t v).f) (Zl λw=>
  (w.r.P 1 (w.r.g 0)).f))) (λ_=>r) (λt u v=>(a.o.e t).k (R11 (u.i (u.q I1 (v.i (I6 v u))).s) (Z.l.t (I3 v u)).w (Zl λw=>(w.l.P 1 (w.l.g 0)).f))) (λ_=>r) r (λt u=>have v:=(a.o.e u).e ((t.z Er).z Er);v.k (R9 (Zl λ_=>v.k (R9 (Zl λw=>(w.l.P 1 (w.l.l.g 0).n).f))))) (λt _=>s t) (λt _=>
  have u:p.k12:=λu=>O<|(t.v u).x rfl;p.u u u u u u (λv w x y z _ _ _ _ A=>have B:=I3 y x;have C:=(z.P 0 (z.z.h t)).t q;have D:v.k9:=λD=>((q.h D).r.n.P 0 ((((q.h D).l.n.P 0 (q.t B)).u (I0 w)).h t)).f;have E:v.k2:=λE F=>((A.P 0 (((((A.z.e E).t F).P 0 B).u (I0 w)).h t)).t q).f;have F:v.k7:=(λF G=>
  ((A.P 0 ((((((A.h F).P 1 ((A.h F).g 0)).P 0 B).e (G.s.z Er)).u (I0 w)).h t)).t q).f);v.u D D (λG _=>E G) D (λG _ _ _=>E G) (λ_ _ _ _ _ _ _ _ _ G=>((A.P 0 ((((A.t G).n.P 0 B).u (I0 w)).h t)).t q).f) (λ_ G=>(((C.h G).l.n.P 0 (C.t B)).u (I0 w)).f) (λG _=>F G) (λG J=>
  ((q.h G).P 0 (((((q.h G).P 0 (q.t B)).e (J.s.z Er)).u (I0 w)).h t)).f) (λG _=>F G) (λG _=>F G) F λG _ _ _ _=>E G) (λ_=>u) (λ_=>u) (λv w=>have x:=t.a v;open T in have y:i.k1:=λy=>(w.v (m.a y)).d.l.F j;have z:i.k16 n:=λz A=>(I8 A (((g.i (t.t ((x.t j).z Er))).j (m.t ((m.a z).z Er))).e j)).s (j.v (x.v (m.b z)));have A:i.k14:=(λA B=>
  (j.t B).d.l.d ((m.b A).v x));i.u y y z y z (λ_ B C D _ _ _ E F _=>have G:=I6 D C;have J:=C.q I1 (D.i G);have K:=J.s;have L:C.k11 n:=λL=>O<|I5 (L.j K);have M:C.k7:=λM N=>O<|((G.t M).v (G.t (J.v N))).x rfl;C.u (λN=>((b.o.e N).e ((Er.z K).z ((Er.z K).z K))).k (R7 (Zt λP=>
  (P.l.r.P 1 (P.l.r.g 0)).f))) (λN P Q=>((b.o.e N).e ((Er.z K).s.z (Er.z K).s).s).k (R10 (P.j K) (Zl λS=>((((S.r.P 0 S.r).P 0 S).e ((Er.z K).s.z (Er.z K).s)).t Q).f) (Zl λS=>(S.r.P 1 (S.r.g 0)).f))) (λ_=>L) (λN P Q=>((b.o.e N).e ((Er.z K).z Er)).k (R11 ((P.i (P.q I1 (Q.i (I6 Q P))).s).j K) ((Z.l.e J).t (I3 Q P)).w (Zl λS=>
  (S.l.P 1 (S.l.g 0)).f))) (λ_=>L) L (λN P=>((b.o.e P).e (((J.t N).z Er).z Er)).k (R9 (Zl λQ=>(Q.l.P 1 (Q.l.l.g 0).n).f))) (λN _=>M N) (λN=>B.y (λP=>c (t.t (((x.t ((x.v (m.b P)).t J)).z Er).u N))) λP=>have Q:P.k1:=λQ=>(F.h Q).l.f;have S:P.k2:=(λS U=>
  ((F.e S).t U).f);have U:P.k5:=λU=>O<|(m.v U).x rfl;P.u Q Q (λV _=>S V) Q (λV _ _ _=>S V) (λ_ _ _ _ _ _ _ _ _ V=>(E.t V).f) (λ_=>Q) (λ_ _=>U) (λ_ V=>E.F V) (λ_ _=>U) (λ_ _=>U) (λ_=>U) λV _ _ _ _=>S V) (λN _=>M N) (λN _=>M N) M λ_ _=>L) (λ_=>y) (λ_=>A) (λB _=>
  (m.v B).x rfl) (λ_=>A) (λ_=>A) (λ_ B _ C=>have D:=(C.h m).h (w.t (j.t B));(D.P 0 D).f) λB C _ D=>have E:=m.b B;have F:=E.v (x.t (w.v (m.a B)));O<|have G:C.k9:=λG=>(D.h G).d (F.z Er);have J:C.k11 n:=λJ=>J.k (a.a.e (m.t ((w.t (x.v E)).z E)));have K:C.k7:=(λK L=>
  O<|((x.v (E.t K)).v (x.v (E.t L))).x rfl);C.u G G (λ_=>J) G (λ_=>J) J (λL M=>(D.h M).d (F.z L.s)) (λL _=>K L) (λL _=>c (t.t ((E.z Er).u L))) (λL _=>K L) (λL _=>K L) K λ_ _=>J) (λ_=>u) (λ_=>u) (λv w x=>have y:=j.v v;O<|have z:x.k11 n:=(λz=>
  O<|I5 z);have A:x.k15:=λA=>O<|(t.v A).x rfl;x.u (λB=>(x.b.e B).k (R7 (Zt λC=>(C.l.r.P 1 (C.l.r.k t).n).f))) (λB C D=>(x.b.e B).k (R10 C (Zl λE=>(((E.r.P 0 E.r).P 0 E).t D).f) (Zl λE=>(E.r.P 1 (E.r.k t).n).f))) (λ_=>z) (λB C D=>(x.b.e B).k (R11 (C.i (C.q I1 (D.i (I6 D C))).s) (Z.l.t (I3 D C)).w (Zl λE=>
  (E.l.P 1 (E.l.k t).n).f))) (λ_=>z) z A A (λB _=>open T in have C:i.k18:=λC=>O<|(w.v (m.a C)).x rfl;have D:i.k16 n:=(λD E=>have F:=(m.a D).v w;have G:=m.b D;O<|have J:E.k1:=λJ=>(((J.d.l.l.h F).h B).h t).s G;have K:E.k10:=λK=>(((K.d.r.r.h y).h B).h t).s G;have L:E.k6:=(λL M=>
  ((M.d.r.h ((v.a (j.t L)).v B)).h t).s G);E.u J J K J K (λ_ _ _ _ M=>(((M.h F).h B).h t).s G) (λ_=>J) L (λM=>(((M.d.l.h y).h B).h t).s G) L L (λM _ N=>have P:=v.a (j.t M);O<|have Q:N.k12:=λQ=>O<|(B.v (P.t Q)).x rfl;N.u Q Q Q Q Q (λS=>
  O<|I5 S) (λ_=>Q) (λ_=>Q) (λS=>((B.a (P.t S)).s.d.h t).s G) (λ_=>Q) (λ_=>Q) (λS U=>O<|(S.v U).x rfl) Q) λM _ _ N=>((((N.h y).h B).h t).k G).d M);have E:i.k5:=λE=>O<|(v.v (j.t E)).x rfl;i.u C C D C D (λ_ F G J _ _ _ K L _=>have M:=I6 J G;have N:=G.q I1 (J.i M);have P:=N.s;have Q:G.k11 n:=(λQ=>
  O<|I5 (Q.j P));have S:G.k7:=λS U=>O<|((M.t S).v (M.t (N.v U))).x rfl;G.u (λU=>((b.o.e U).e ((Er.z P).z ((Er.z P).z P))).k (R7 (Zt λV=>(V.l.r.P 1 (V.l.r.g 0)).f))) (λU V W=>((b.o.e U).e ((Er.z P).s.z (Er.z P).s).s).k (R10 (V.j P) (Zl λX=>
  ((((X.r.P 0 X.r).P 0 X).e ((Er.z P).s.z (Er.z P).s)).t W).f) (Zl λX=>(X.r.P 1 (X.r.g 0)).f))) (λ_=>Q) (λU V W=>((b.o.e U).e ((Er.z P).z Er)).k (R11 ((V.i (V.q I1 (W.i (I6 W V))).s).j P) ((Z.l.e N).t (I3 W V)).w (Zl λX=>(X.l.P 1 (X.l.g 0)).f))) (λ_=>Q) Q (λU V=>
  ((b.o.e V).e (((N.t U).z Er).z Er)).k (R9 (Zl λW=>(W.l.P 1 (W.l.l.g 0).n).f))) (λU _=>S U) (λU=>F.y (λV=>c (t.t ((((m.b V).t N).z Er).u U))) λV=>have W:V.k1:=λW=>(L.h W).l.f;have X:V.k2:=λX a0=>((L.e X).t a0).f;have a0:V.k5:=(λa0=>
  O<|(m.v a0).x rfl);V.u W W (λb0 _=>X b0) W (λb0 _ _ _=>X b0) (λ_ _ _ _ _ _ _ _ _ b0=>(K.t b0).f) (λ_=>W) (λ_ _=>a0) (λ_ b0=>K.F b0) (λ_ _=>a0) (λ_ _=>a0) (λ_=>a0) λb0 _ _ _ _=>X b0) (λU _=>S U) (λU _=>S U) S λ_ _=>Q) (λ_=>C) (λ_=>C) (λF _=>
  (m.v F).x rfl) (λ_ _=>E) (λ_ _=>E) (λ_=>E) λF G=>have J:=m.b F;O<|have K:G.k11 n:=λK=>O<|I5 K;have L:G.k7:=λL M=>O<|((J.t L).v (J.t M)).x rfl;G.u (λM=>(b.o.e M).k (R7 (Zt λN=>(N.l.r.P 1 (N.l.r.g 0)).f))) (λM N P=>(b.o.e M).k (R10 N (Zl λQ=>
  (((Q.r.P 0 Q.r).P 0 Q).t P).f) (Zl λQ=>(Q.r.P 1 (Q.r.g 0)).f))) (λ_=>K) (λM N P=>(b.o.e M).k (R11 (N.i (N.q I1 (P.i (I6 P N))).s) (Z.l.t (I3 P N)).w (Zl λQ=>(Q.l.P 1 (Q.l.g 0)).f))) (λ_=>K) K (λM N=>((b.o.e N).e ((M.z Er).z Er)).k (R9 (Zl λP=>
  (P.l.P 1 (P.l.l.g 0).n).f))) (λM _=>L M) (λM _=>c (t.t ((J.z Er).u M))) (λM _=>L M) (λM _=>L M) L λ_ _=>K) A A A λ_ _=>z) u) (λt _=>s t) (λt _=>s t) s λ_ _=>r);have i:b.k6:=λi j=>(f.b j).s.d.r.o i;b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) h (A3 b a (c ·.s)) h (λj k l m _ _ _ _ _ o=>
  have p:=I3 m l;have q:j.k1:=λq=>((((p.z.h q).l.n.P 0 p).u (I0 k)).k f).r.f;have r:j.k2:=λr s=>(((s.P 0 ((s.z.i r).t p)).u (I0 k)).k f).r.d r;have s:j.k7:=λs t=>((((((o.h s).P 1 ((o.h s).g 0)).P 0 p).e (t.s.z Er)).u (I0 k)).k f).r.f;j.u q q (λt _=>r t) q (λt _ _ _=>r t) (λ_ _ _ _ _ _ _ _ _ t=>
  ((((o.t t).n.P 0 p).u (I0 k)).k f).r.f) (λ_=>q) (λt _=>s t) (λt u=>(((((p.z.h t).P 0 p).e (u.s.z Er)).u (I0 k)).k f).r.f) (λt _=>s t) (λt _=>s t) s λt _ _ _ _=>r t) (λj k=>have l:=f.v k;have m:=l.l;have o:g.k1:=λo=>((l.r.l.t (j.a o)).d.l.k m).l.F l.r.l;have p:g.k2:=(λp q=>
  (q.k m).d (j.v p));have q:g.k5:=λq=>O<|(m.v q).x rfl;g.u o o (λr _=>p r) o (λr _ _ _=>p r) (λ_ _ _ _ r=>(r.k m).F j) (λ_=>o) (λ_ _=>q) (λr _=>(j.v r).x rfl) (λ_ _=>q) (λ_ _=>q) (λ_=>q) λr _ _ _ _=>p r) i (λj _=>(f.v j).x rfl) i i (λj _ _ k=>
  (k.k f).r.d j) λj _=>h j;
 have A5:Ag n C5:=λa b c=>λd e f g _ _ _ h i j=>have k:=I6 g f;have l:=f.q I1 (g.i k);have m:=l.s;have o:=I6 g f;have p:=(f.q I1 (g.i o)).s;have q:=I6 g f;have r:=f.q I1 (g.i q);have s:=f.q I1 (g.i o);have t:=I3 g f;have u:b.k4 n:=(λu v=>
  open T in e.y (λw=>have x:f.k11 n:=λx=>O<|I5 (x.j r.s);have y:f.k7:=λy z=>O<|((q.t y).v (q.t (r.v z))).x rfl;f.u (λz=>((a.a.e z).e ((Er.z m).z ((Er.z p).z p))).k (R7 (Zt λA=>(A.l.r.P 1 (A.l.r.g 0)).f))) (λz A B=>((a.a.e z).e ((Er.z m).s.z (Er.z p).s).s).k (R10 (A.j r.s) (Zl λC=>
  ((((C.r.P 0 C.r).P 0 C).e ((Er.z m).s.z (Er.z p).s)).t B).f) (Zl λC=>(C.r.P 1 (C.r.g 0)).f))) (λ_=>x) (λz A B=>((a.a.e z).e ((Er.z m).z Er)).k (R11 ((A.i (A.q I1 (B.i (I6 B A))).s).j r.s) ((Z.l.e r).t (I3 B A)).w (Zl λC=>(C.l.P 1 (C.l.g 0)).f))) (λ_=>x) x (λz A=>
  ((a.a.e A).e (((r.t z).z Er).z Er)).k (R9 (Zl λB=>(B.l.P 1 (B.l.l.g 0).n).f))) (λz _=>y z) (λz _=>have A:d.k12:=λA=>O<|(z.v A).x rfl;d.u A A A A A (λB C D E _ _ _ _ _ F=>have G:=I3 E D;have J:=j.t G;have K:B.k1:=λK=>(((j.h K).l.n.P 0 J).u (I0 C)).f;have L:B.k2:=(λL M=>
  ((((j.e L).t M).P 0 J).u (I0 C)).f);have M:B.k7:=λM N=>((((((F.h M).P 1 ((F.h M).g 0)).P 0 G).e (N.s.z Er)).u (I0 C)).t j).f;B.u K K (λN _=>L N) K (λN _ _ _=>L N) (λ_ _ _ _ _ _ _ _ _ N=>((((F.t N).n.P 0 G).u (I0 C)).t j).f) (λ_=>K) (λN _=>M N) (λN P=>
  ((((j.h N).P 0 J).e (P.s.z Er)).u (I0 C)).f) (λN _=>M N) (λN _=>M N) M λN _ _ _ _=>L N) (λ_=>A) (λ_=>A) (λ_ B=>have C:=(u.a w).t B;c ((I6 v (d.i C.s)).t C).s) (λ_=>A) (λ_=>A) (λB _ _ C=>((j.e B).t C).f) A) (λz _=>y z) (λz _=>y z) y λ_ _=>x) λw=>
  have x:w.k1:=λx=>(i.h x).l.f;have y:w.k2:=λy z=>((i.e y).t z).f;have z:w.k5:=λz=>O<|(u.v z).x rfl;w.u x x (λA _=>y A) x (λA _ _ _=>y A) (λ_ _ _ _ _ _ _ _ _ A=>(h.t A).f) (λ_=>x) (λ_ _=>z) (λ_ A=>h.F A) (λ_ _=>z) (λ_ _=>z) (λ_=>z) λA _ _ _ _=>y A);have v:b.k15:=(λv=>
  O<|have w:f.k11 n:=λw=>O<|I5 (w.j s.s);have x:f.k7:=λx y=>O<|((o.t x).v (o.t (s.v y))).x rfl;f.u (λy=>(o.t (s.v ((v.a y).a (v.b y)))).d.r.F o) (λy z A=>have B:=v.v y;have C:=B.l.t (Er.z m);have D:=B.l.a B.r;((a.a.e v).e (C.z C)).k (R10 ((z.j s.s).e D.s) (Zl λE=>
  (((E.P 0 E).e ((Er.z m).s.z (D.z s))).t A).f) (Zl λE=>(E.l.P 1 (E.l.g 0)).f))) (λ_=>w) (λy z A=>(I3 A z).s ((v.b y).v (v.a y))) (λ_=>w) w (λy z=>((v.a z).a (v.b z)).s.d.o (s.t y)) (λy _=>x y) (λy _=>(v.v y).x rfl) (λy _=>x y) (λy _=>x y) x λ_ _=>w);b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) u (A3 b a (c ·.s)) u (λw _ _ _ _ _ _ _ _ x=>
  open T in have y:f.k11 n:=λy=>O<|I5 (y.j m);have z:f.k7:=λz A=>O<|((k.t z).v (k.t (l.v A))).x rfl;f.u (λA=>((a.a.e A).e ((Er.z m).z ((Er.z m).z m))).k (R7 (Zt λB=>(B.l.r.P 1 (B.l.r.g 0)).f))) (λA B C=>((a.a.e A).e ((Er.z m).s.z (Er.z m).s).s).k (R10 (B.j m) (Zl λD=>
  ((((D.r.P 0 D.r).P 0 D).e ((Er.z m).s.z (Er.z m).s)).t C).f) (Zl λD=>(D.r.P 1 (D.r.g 0)).f))) (λ_=>y) (λA B C=>((a.a.e A).e ((Er.z m).z Er)).k (R11 ((B.i (B.q I1 (C.i (I6 C B))).s).j m) ((Z.l.e l).t (I3 C B)).w (Zl λD=>(D.l.P 1 (D.l.g 0)).f))) (λ_=>y) y (λA B=>
  ((a.a.e B).e (((l.t A).z Er).z Er)).k (R9 (Zl λC=>(C.l.P 1 (C.l.l.g 0).n).f))) (λA _=>z A) (λA _=>have B:d.k12:=λB=>O<|(A.v B).x rfl;d.u B B B B B (λC D E F _ _ _ _ _ G=>have J:=I3 F E;have K:=j.t J;have L:C.k1:=λL=>(((j.h L).l.n.P 0 K).u (I0 D)).f;have M:C.k2:=(λM N=>
  ((((j.e M).t N).P 0 K).u (I0 D)).f);have N:C.k7:=λN P=>((((((G.h N).P 1 ((G.h N).g 0)).P 0 J).e (P.s.z Er)).u (I0 D)).t j).f;C.u L L (λP _=>M P) L (λP _ _ _=>M P) (λ_ _ _ _ _ _ _ _ _ P=>((((G.t P).n.P 0 J).u (I0 D)).t j).f) (λ_=>L) (λP _=>N P) (λP Q=>
  ((((j.h P).P 0 K).e (Q.s.z Er)).u (I0 D)).f) (λP _=>N P) (λP _=>N P) N λP _ _ _ _=>M P) (λ_=>B) (λ_=>B) (λC _=>have D:w.k12:=λD=>O<|(A.v D).x rfl;w.u D D D D D (λE F G J _ _ _ _ _ K=>have L:=I3 J G;have M:=x.t L;have N:E.k1:=(λN=>
  (((x.h N).l.n.P 0 M).u (I0 F)).f);have P:E.k2:=λP Q=>((((x.e P).t Q).P 0 M).u (I0 F)).f;have Q:E.k7:=λQ S=>((((((K.h Q).P 1 ((K.h Q).g 0)).P 0 L).e (S.s.z Er)).u (I0 F)).t x).f;E.u N N (λS _=>P S) N (λS _ _ _=>P S) (λ_ _ _ _ _ _ _ _ _ S=>
  ((((K.t S).n.P 0 L).u (I0 F)).t x).f) (λ_=>N) (λS _=>Q S) (λS U=>((((x.h S).P 0 M).e (U.s.z Er)).u (I0 F)).f) (λS _=>Q S) (λS _=>Q S) Q λS _ _ _ _=>P S) (λ_=>D) (λ_=>D) (λE _=>c ((A.a C).v (A.a E))) (λ_=>D) (λ_=>D) (λE _ _ F=>
  ((x.e E).t F).f) D) (λ_=>B) (λ_=>B) (λC _ _ D=>((j.e C).t D).f) B) (λA _=>z A) (λA _=>z A) z λ_ _=>y) v v (λw _=>have x:d.k1:=λx=>(((t.z.h x).l.n.P 0 t).u (I0 e)).o w;have y:d.k2:=λy z=>(((z.P 0 ((z.z.i y).t t)).u (I0 e)).h w).d y;have z:d.k7:=(λz A=>
  (((((j.h z).P 1 ((j.h z).g 0)).P 0 t).e (A.s.z Er)).u (I0 e)).o w);d.u x x (λA _=>y A) x (λA _ _ _=>y A) (λ_ _ _ _ _ _ _ _ _ A=>(((j.t A).n.P 0 t).u (I0 e)).o w) (λ_=>x) (λA _=>z A) (λA B=>((((t.z.h A).P 0 t).e (B.s.z Er)).u (I0 e)).o w) (λA _=>z A) (λA _=>z A) z λA _ _ _ _=>y A) v v v λw _=>u w;
 have A6:Ag n C6:=λa b c=>λd e=>have f:b.k1:=λf=>O<|c (e.a f).l;have g:b.k6:=λg h=>((e.b h).u (d.a g)).s.d.l.f;b.d f f (A2 b a (c ·.s)) f (A4 b a (c ·.s)) (A5 b a (c ·.s)) (λ_=>f) g (λh _=>(e.v h).x rfl) g g (λh _ _ i=>(i.h e).r.d (d.v h)) λh _ _ _ i=>
  (i.i (e.b h)).r.F d;
 have B7{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k19:=λa b c=>λd e f=>O<|have g:b.k7:=λg h=>O<|c (f.t (((d.a g).z Er).u h));b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) (A4 b a (c ·.s)) (A5 b a (c ·.s)) (A6 b a (c ·.s)) (λh _=>g h) (λh _=>
  (e.v h).x rfl) (λh _=>g h) (λh _=>g h) g λh i=>have j:=e.b h;O<|have k:i.k1:=λk=>(d.a k).d.l.F j;have l:i.k11 n:=λl=>l.k (a.a.e (d.t (j.z j)));have m:i.k7:=λm o=>O<|((j.t m).v (j.t o)).x rfl;i.u k k (λ_=>l) k (λ_=>l) l (λ_=>k) (λo _=>m o) (λo _=>
  (d.v o).x rfl) (λo _=>m o) (λo _=>m o) m λ_ _=>l;
 have A7:Ag n C7:=λa b c=>B7 a b c;
 have A8:Ag n C8:=λa b c=>λd e=>have f:b.k12:=λf=>O<|(d.v f).x rfl;b.d f f f f f (A5 b a (c ·.s)) (λ_=>f) (λ_=>f) (λ_ g=>c (e.u g)) (λ_=>f) (λ_=>f) (λg _ _ h=>(h.h d).d g) f;
 have A9:Ag n C9:=λa b c=>B7 a b c;
 have A10:Ag n C10:=λa b c=>B7 a b c;
 have A11:Ag n C11:=λa b c=>λd e _ f _=>have g:b.k7:=λg h=>O<|c (e.t (((d.a g).z Er).u h));b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) (A4 b a (c ·.s)) (A5 b a (c ·.s)) (A6 b a (c ·.s)) (λh _=>g h) (A8 b a (c ·.s)) (λh _=>g h) (λh _=>g h) g λh _ _ i=>
  ((f.e h).u i).d d;
 have A12:Ag n C12:=λa b c=>λd e f _ _ g=>have h:b.k20 n:=(λh i j=>have k:=d.a h;open T in O<|have l:e.k11 n:=λl=>O<|I5 l;have m:e.k7:=λm o=>O<|(m.v o).x rfl;e.u (λo=>(a.a.e o).k (R7 (Zt λ_=>(a.a.e o).k (R7 (Zt λp=>(p.l.r.P 1 (p.l.r.g 0)).f))))) (λo p q=>
  (a.a.e o).k (R10 p (Zl λr=>(((r.r.P 0 r.r).P 0 r).t q).f) (Zl λr=>(r.r.P 1 (r.r.g 0)).f))) (λ_=>l) (λo p q=>(a.a.e o).k (R11 (p.i (p.q I1 (q.i (I6 q p))).s) (Z.l.t (I3 q p)).w (Zl λr=>(r.l.P 1 (r.l.g 0)).f))) (λ_=>l) l (λo p=>have q:=(a.a.e p).e ((o.z Er).z Er);q.k (R9 (Zl λ_=>
  q.k (R9 (Zl λr=>(r.l.P 1 (r.l.l.g 0).n).f))))) (λo _=>m o) (λo _=>have p:f.k12:=λp=>O<|(o.v p).x rfl;f.u p p p p p (λq r s t u _ _ _ _ v=>have w:=I3 t s;have x:=(u.P 0 (u.z.h o)).t g;have y:q.k9:=λy=>((g.h y).r.n.P 0 ((((g.h y).l.n.P 0 (g.t w)).u (I0 r)).h o)).f;have z:q.k2:=(λz A=>
  ((v.P 0 (((((v.z.e z).t A).P 0 w).u (I0 r)).h o)).t g).f);have A:q.k7:=λA B=>((v.P 0 ((((((v.h A).P 1 ((v.h A).g 0)).P 0 w).e (B.s.z Er)).u (I0 r)).h o)).t g).f;q.u y y (λB _=>z B) y (λB _ _ _=>z B) (λ_ _ _ _ _ _ _ _ _ B=>((v.P 0 ((((v.t B).n.P 0 w).u (I0 r)).h o)).t g).f) (λ_ B=>
  (((x.h B).l.n.P 0 (x.t w)).u (I0 r)).f) (λB _=>A B) (λB C=>((g.h B).P 0 (((((g.h B).P 0 (g.t w)).e (C.s.z Er)).u (I0 r)).h o)).f) (λB _=>A B) (λB _=>A B) A λB _ _ _ _=>z B) (λ_=>p) (λ_=>p) (λq r=>c ((r.v k).u (I6 i (e.i ((o.a q).t (r.v k)))))) (λ_=>p) (λ_=>p) (λq r _ s _=>
  have t:i.k12:=λt=>O<|(o.v t).x rfl;i.u t t t t t (λ_ _ _ _ _ _ _ _ _ u=>have v:=u.h (k.v r);(((u.P 0 (((v.P 0 v).t s).h o).n.n).e (Er.z (d.b h))).t j).f) (λ_=>t) (λ_=>t) (λu v=>((q.v (I6 f (e.i ((o.a u).u (k.t v))))).t r).x rfl) (λ_=>t) (λ_=>t) (λu v=>
  have w:=r.a (k.t v);O<|c (q.t ((w.z w).u u))) t) p) (λo _=>m o) (λo _=>m o) m λ_ _=>l);b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) h (A3 b a (c ·.s)) (λi j _ _=>h i j) (A5 b a (c ·.s)) (A6 b a (c ·.s)) (A7 b a (c ·.s)) (A8 b a (c ·.s)) (A9 b a (c ·.s)) (A10 b a (c ·.s)) (A11 b a (c ·.s)) λi _ k _ _=>h i k;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c) (A6 a b c) (A7 a b c) (A8 a b c) (A9 a b c) (A10 a b c) (A11 a b c) (A12 a b c)
def L2:S2 (succ n):=λ_ _ _=>λ_ a=>have b:a.k1:=λb=>b.d.l.l.f;have c:a.k2:=λc d=>d.d c;have d:a.k14:=λd e=>O<|(d.v e).x rfl;a.d b b (λe _=>c e) b (λe _ _ _=>c e) (λ_ _ _ _ e=>e.f) (λ_=>b) (λ_=>d) (λe f=>f.s.d.o e) (λ_=>d) (λ_=>d) (λ_ e _ f=>
  ((f.h e).P 0 (f.h e)).f) λe _ _ _ _=>c e
def L3(J1:U (succ n))(I3:S3 n):S3 (succ n):=λ_ _ _ _=>λa b=>Zt λc=>have d:b.k1:=λd=>(c.h d).l.f;have e:b.k2:=λe f=>((c.e e).t f).f;have f:b.k19:=(λf g h=>O<|have i:a.k17:=λi=>have j:=((c.h g).h (g.a i)).h f;(j.P 1 ((j.h (g.b i)).g 0).n).F h;have j:a.k2:=(λj k=>
  ((((k.h f).P 1 ((k.h f).g 0)).i h).u c).d j);have k:a.k5:=λk=>O<|(f.v k).x rfl;a.d i i (λl _=>j l) (λl m o=>(((((I3 o m).P 1 ((I3 o m).g 0)).e (((g.b l).s.z Er).u h)).u c).h g).s (g.a l)) (λl _ _ _=>j l) (λ_ _ _ _ l=>((((l.h f).P 1 ((l.h f).g 0)).i h).u c).f) (λ_=>i) (λ_ _=>k) (λl _=>
  (g.v l).x rfl) (λ_ _=>k) (λ_ _=>k) (λ_=>k) λl _ _ _ _=>j l);b.d d d (λg _=>e g) d (λg _ _ _=>e g) (λ_ _ _ _ g=>(c.t g).f) (λ_=>d) f (λg h=>(c.h g).F h) f f (λg h _ i _=>have j:a.k1:=λj=>(i.h j).l.d g;have k:a.k2:=λk l=>((i.e k).t l).d g;have l:a.k5:=(λl=>
  O<|(g.v l).x rfl);a.d j j (λm _=>k m) j (λm _ _ _=>k m) (λ_ _ _ _ m=>(i.t m).d g) (λ_=>j) (λ_ _=>l) (λ_ m=>((h.v (b.q J1 (a.i m.s))).t g).x rfl) (λ_ _=>l) (λ_ _=>l) (λ_=>l) λm _ _ _ _=>k m) λg _ _ _ _=>e g
def L4:S4 (succ n):=λ_ _ _ _ _ _=>λa b=>have c:a.k1:=(λc=>O<|have d:b.k1:=λd=>(d.d.l.l.r.h c).l.r.f;have e:b.k2:=λe f=>(f.r.h c).l.r.d e;have f:b.k5:=λf=>O<|f.x rfl;b.d d d (λg _=>e g) d (λg _ _ _=>e g) (λ_ _ _ _ g=>(g.r.h c).l.r.f) (λ_=>d) (λ_ _=>f) (λg h=>
  (h.s.d.r.h c).l.r.o g) (λ_ _=>f) (λ_ _=>f) (λ_=>f) λg _ _ _ _=>e g);have d:a.k2:=(λd e=>O<|have f:b.k1:=λf=>(e.r.h f).l.r.d d;have g:b.k2:=λg h=>((e.r.e g).t h).r.d d;have h:b.k5:=λh=>O<|h.x rfl;b.d f f (λi _=>g i) f (λi _ _ _=>g i) (λ_ _ _ _ i=>
  (e.r.t i).r.d d) (λ_=>f) (λ_ _=>h) (λi j=>((e.r.h i).i j).r.d d) (λ_ _=>h) (λ_ _=>h) (λ_=>h) λi _ _ _ _=>g i);have e:a.k5:=λe=>O<|e.x rfl;a.d c c (λf _=>d f) c (λf _ _ _=>d f) (λ_ _ _ _ f=>O<|have g:b.k1:=λg=>(f.r.h g).l.r.f;have h:b.k2:=(λh i=>
  ((f.r.e h).t i).r.f);have i:b.k5:=λi=>O<|i.x rfl;b.d g g (λj _=>h j) g (λj _ _ _=>h j) (λ_ _ _ _ j=>(f.r.t j).r.f) (λ_=>g) (λ_ _=>i) (λj k=>((f.r.h j).i k).r.f) (λ_ _=>i) (λ_ _=>i) (λ_=>i) λj _ _ _ _=>h j) (λ_=>c) (λ_ _=>e) (λf g=>
  have h:b.k1:=λh=>((h.d.l.l.r.h f).i g).r.f;have i:b.k2:=λi j=>((j.r.h f).i g).r.d i;have j:b.k5:=λj=>O<|j.x rfl;b.d h h (λk _=>i k) h (λk _ _ _=>i k) (λ_ _ _ _ k=>((k.r.h f).i g).r.f) (λ_=>h) (λ_ _=>j) (λk l=>((l.s.d.r.h f).i g).r.o k) (λ_ _=>j) (λ_ _=>j) (λ_=>j) λk _ _ _ _=>i k) (λ_ _=>e) (λ_ _=>e) (λ_=>e) λf _ _ _ _=>d f
def L5(I1:U n)(I2:S2 n)(J2:S2 (succ n))(I5:S5 n)(I6:S6 n):S5 (succ n):=λ_ _=>λa=>open T in have b:a.k9:=λb=>b.d.l.r.f;have c:a.k10:=λc=>c.d.r.r.f;a.d b b c b c (λd e f g _ _ _ h i=>have j:=I6 g f;have k:=f.q I1 (g.i j);e.y (λl=>have m:f.k10:=(λm=>
  (j.t (k.v (l.b m))).d.r.F j);have o:f.k11 n:=λo=>O<|I5 (o.j k.s);have p:f.k7:=λp q=>O<|((j.t p).v (j.t (k.v q))).x rfl;f.u m m m (λq r s=>O<|I2 s (r.e ((l.b q).v k))) m o (λq r=>((j.t q).b (j.t (k.v (l.b r)))).d.l.f) (λq _=>p q) (λq _=>
  (l.v q).x rfl) (λq _=>p q) (λq _=>p q) p λ_ _=>o) λl=>have m:l.k1:=λm=>(i.h m).l.f;have o:l.k2:=λo p=>((i.e o).t p).f;have p:l.k3:=λp q r=>((h.e p).u r).F q;l.u m m (λq _=>o q) m (λq _ _ _=>o q) (λ_ _ _ _ _ _ _ _ _ q=>(h.t q).f) (λ_=>m) (λ_ q r s=>
  ((i.e q).t s).F r) (λ_ q=>J2 a (d.e q.s).w) (λq _=>p q) (λ_ q r _ _ s=>((i.e q).u s).F r) (λq r _ _=>p q r) λq _ _ _ _=>o q) (λd e=>(d.a e).d.r.l.f) (λd e=>(d.a e).d.r.f) (λd=>d.d.l.f) (λd e=>(d.a e).s.d.l.f) (λd e _ f=>have g:=d.a e;O<|have h:f.k1:=(λh=>
  h.d.l.l.F g);have i:f.k2:=λi j=>j.d (g.v i);have j:f.k14:=λj k=>O<|(j.v (g.t k)).x rfl;f.u h h (λk _=>i k) h (λk _ _ _=>i k) (λ_ _ _ _ k=>k.F g) (λ_=>h) (λ_=>j) (λk l=>l.s.d.o (g.v k)) (λ_=>j) (λ_=>j) (λ_ k _ l=>have m:=l.h (g.t k);(m.P 0 m).f) λk _ _ _ _=>i k) (λd _ _ e=>
  e.d d) λd e=>O<|have f:e.k10:=λf=>(d.b f).d.r.f;have g:e.k11 n:=λg=>O<|I5 g;have h:e.k7:=λh i=>O<|(h.v i).x rfl;e.u f f f (λi j k=>O<|I2 k (j.e (d.b i).s)) f g (λi j=>(i.b (d.b j)).d.l.f) (λi _=>h i) (λi _=>(d.v i).x rfl) (λi _=>h i) (λi _=>h i) h λ_ _=>g
def L6(I0:S0 n)(I1:U n)(I2:S2 n)(I3:S3 n)(J3:S3 (succ n))(I4:S4 n)(I5:S5 n)(J5:S5 (succ n))(I6:S6 n):S6 (succ n):=λ_ _ _ _=>λa b=>have c:=a.a;have d:=a.a;have e:=J3 a b;have f:=a.a;Eb λg=>open T in have h:b.k8:=(λh=>open T in O<|have i:a.k9:=(λi=>
  O<|g (h.a i).r.s);have j:a.k10:=λj=>O<|g (h.b j).r.s;have k:a.k14:=λk l=>(l.d.l.i (h.b k)).r.f;a.d i i j i j (λl m o p _ _ _ q r _=>have s:=I6 p o;have t:=o.q I1 (p.i s);have u:=t.s;have v:o.k11 n:=λv=>O<|I5 (v.j u);have w:o.k7:=(λw x=>
  O<|((s.t w).v (s.t (t.v x))).x rfl);o.u (λx=>((c.e x).e ((Er.z u).z ((Er.z u).z u))).k (R7 (Zt λy=>(y.l.r.P 1 (y.l.r.g 0)).f))) (λx y z=>((c.e x).e ((Er.z u).s.z (Er.z u).s).s).k (R10 (y.j u) (Zl λA=>((((A.r.P 0 A.r).P 0 A).e ((Er.z u).s.z (Er.z u).s)).t z).f) (Zl λA=>
  (A.r.P 1 (A.r.g 0)).f))) (λ_=>v) (λx y z=>((c.e x).e ((Er.z u).z Er)).k (R11 ((y.i (y.q I1 (z.i (I6 z y))).s).j u) ((Z.l.e t).t (I3 z y)).w (Zl λA=>(A.l.P 1 (A.l.g 0)).f))) (λ_=>v) v (λx y=>((c.e y).e (((t.t x).z Er).z Er)).k (R9 (Zl λz=>
  (z.l.P 1 (z.l.l.g 0).n).f))) (λx _=>w x) (λx=>m.y (λy=>have z:=h.v y;have A:l.k12:=λA=>O<|(x.v A).x rfl;l.u A A A A A (λ_ _ _ _ _ _ _ _ _ B=>(B.i z.l).r.f) (λ_=>A) (λ_=>A) (λB=>((x.a B).s.d.i (z.r.t t)).r.f) (λ_=>A) (λ_=>A) (λ_ B=>
  O<|(z.l.t B).x rfl) A) λy=>have z:y.k1:=λz=>(r.h z).l.f;have A:y.k2:=λA B=>((r.e A).t B).f;have B:y.k5:=λB=>O<|(h.v B).x rfl;y.u z z (λC _=>A C) z (λC _ _ _=>A C) (λ_ _ _ _ _ _ _ _ _ C=>(q.t C).f) (λ_=>z) (λ_ _=>B) (λ_ C=>q.F C) (λ_ _=>B) (λ_ _=>B) (λ_=>B) λC _ _ _ _=>A C) (λx _=>w x) (λx _=>w x) w λ_ _=>v) (λl m=>
  g (l.u (h.a m).r)) (λ_=>k) (λl _=>(h.v l).x rfl) (λ_=>k) (λ_=>k) (λ_ l _ m=>have o:=(m.k h).r.h l;(o.P 0 o).f) λl m o=>have p:=h.v l;have q:=p.r;O<|have r:m.k11 n:=λr=>O<|I5 r;have s:m.k5:=λs=>O<|(q.t s).x rfl;m.u (λt=>(c.e t).k (R7 (Zt λu=>
  (u.l.r.P 1 ((u.l.r.i q).l.g 0).n).f))) (λt u v=>(c.e t).k (R10 u (Zl λw=>(((w.r.P 0 w.r).P 0 w).t v).f) (Zl λw=>(w.r.P 1 ((w.r.i q).l.g 0).n).f))) (λ_=>r) (λt u v=>(c.e t).k (R11 (u.i (u.q I1 (v.i (I6 v u))).s) (Z.l.t (I3 v u)).w (Zl λw=>
  (w.l.P 1 ((w.l.i q).l.g 0).n).f))) (λ_=>r) r (λt u=>have v:=q.t t;have w:=v.l.s;((c.e u).e (((q.v (Er.z (v.r.u v.l))).z (w.z w)).z (w.z (w.z w)))).k (R9 (Zl λx=>(x.l.P 1 (x.l.l.g 0).n).f))) (λ_ _=>s) (λt _=>have u:o.k12:=λu=>O<|(t.v u).x rfl;o.u u u u u u (λ_ _ _ _ _ _ _ _ _ v=>
  (v.i p.l).r.f) (λ_=>u) (λ_=>u) (λv=>((t.a v).s.d.i q).r.f) (λ_=>u) (λ_=>u) (λ_ v=>O<|(p.l.t v).x rfl) u) (λ_ _=>s) (λ_ _=>s) (λ_=>s) λ_ _=>r);have i:b.k16 n:=(λi j=>open T in O<|have k:a.k10:=λk=>O<|g (i.b k).r.s;have l:a.k14:=(λl m=>
  (m.d.l.i (i.b l)).r.f);a.d k k k (λm o=>O<|I4 (j.e (i.a m)) (o.e (i.b m).s)) k (λm o p q _ _ _ r s _=>have t:=I6 q p;have u:=p.q I1 (q.i t);have v:=u.s;have w:p.k11 n:=λw=>O<|I5 (w.j v);have x:p.k7:=λx y=>O<|((t.t x).v (t.t (u.v y))).x rfl;p.u (λy=>
  ((a.a.e y).e ((Er.z v).z ((Er.z v).z v))).k (R7 (Zt λz=>(z.l.r.P 1 (z.l.r.g 0)).f))) (λy z A=>((a.a.e y).e ((Er.z v).s.z (Er.z v).s).s).k (R10 (z.j v) (Zl λB=>((((B.r.P 0 B.r).P 0 B).e ((Er.z v).s.z (Er.z v).s)).t A).f) (Zl λB=>(B.r.P 1 (B.r.g 0)).f))) (λ_=>w) (λy z A=>
  ((a.a.e y).e ((Er.z v).z Er)).k (R11 ((z.i (z.q I1 (A.i (I6 A z))).s).j v) ((Z.l.e u).t (I3 A z)).w (Zl λB=>(B.l.P 1 (B.l.g 0)).f))) (λ_=>w) w (λy z=>((a.a.e z).e (((u.t y).z Er).z Er)).k (R9 (Zl λA=>(A.l.P 1 (A.l.l.g 0).n).f))) (λy _=>x y) (λy=>
  o.y (λz=>have A:=(i.b z).t u;have B:m.k12:=λB=>O<|(y.v B).x rfl;m.u B B B B B (λC D E F=>(((((I3 j (C.i (i.a z).s)).P 0 (I3 F E)).u (I0 D)).h y).i A).r.f) (λ_=>B) (λ_=>B) (λC=>((y.a C).s.d.i A).r.f) (λ_=>B) (λ_=>B) (λC _ _ D=>((D.h y).i A).r.d C) B) λz=>
  have A:z.k1:=λA=>(s.h A).l.f;have B:z.k2:=λB C=>((s.e B).t C).f;have C:z.k5:=λC=>O<|(i.v C).x rfl;z.u A A (λD _=>B D) A (λD _ _ _=>B D) (λ_ _ _ _ _ _ _ _ _ D=>(r.t D).f) (λ_=>A) (λ_ _=>C) (λ_ D=>r.F D) (λ_ _=>C) (λ_ _=>C) (λ_=>C) λD _ _ _ _=>B D) (λy _=>x y) (λy _=>x y) x λ_ _=>w) (λm o=>
  g (m.u (i.b o).r)) (λ_=>l) (λm _=>(i.v m).x rfl) (λ_=>l) (λ_=>l) (λ_ m _ o=>have p:=(o.k i).r.h m;(p.P 0 p).f) λm o p=>have q:=i.b m;O<|have r:o.k11 n:=λr=>O<|I5 r;have s:o.k5:=λs=>O<|(q.t s).x rfl;o.u (λt=>(a.a.e t).k (R7 (Zt λu=>
  (u.l.r.P 1 ((u.l.r.i q).l.g 0).n).f))) (λt u v=>(a.a.e t).k (R10 u (Zl λw=>(((w.r.P 0 w.r).P 0 w).t v).f) (Zl λw=>(w.r.P 1 ((w.r.i q).l.g 0).n).f))) (λ_=>r) (λt u v=>(a.a.e t).k (R11 (u.i (u.q I1 (v.i (I6 v u))).s) (Z.l.t (I3 v u)).w (Zl λw=>
  (w.l.P 1 ((w.l.i q).l.g 0).n).f))) (λ_=>r) r (λt u=>have v:=q.t t;have w:=v.l.s;((a.a.e u).e (((q.v (Er.z (v.r.u v.l))).z (w.z w)).z (w.z (w.z w)))).k (R9 (Zl λx=>(x.l.P 1 (x.l.l.g 0).n).f))) (λ_ _=>s) (λt _=>have u:p.k12:=λu=>O<|(t.v u).x rfl;p.u u u u u u (λv w x y=>
  (((((I3 j (v.i (i.a m).s)).P 0 (I3 y x)).u (I0 w)).h t).i q).r.f) (λ_=>u) (λ_=>u) (λv=>((t.a v).s.d.i q).r.f) (λ_=>u) (λ_=>u) (λv _ _ w=>((w.h t).i q).r.d v) u) (λ_ _=>s) (λ_ _=>s) (λ_=>s) λ_ _=>r);b.d h h i (λj k l=>have m:=I6 l k;have o:=k.q I1 (l.i m);have p:=o.s;open T in O<|have q:a.k9:=(λq=>
  O<|g (j.a q).r.s);have r:a.k16 n:=λr s=>O<|I4 (k.e (j.b r)) (s.e (j.a r).s);a.d q q r q r (λ_ s t u _ _ _ v w x=>have y:=I6 u t;have z:=t.q I1 (u.i y);have A:=z.s;s.y (λB=>have C:t.k11 n:=λC=>O<|I5 (C.j A);have D:t.k7:=λD E=>O<|((y.t D).v (y.t (z.v E))).x rfl;t.u (λE=>
  ((a.a.e E).e ((Er.z A).z ((Er.z A).z A))).k (R7 (Zt λF=>(F.l.r.P 1 (F.l.r.g 0)).f))) (λE F G=>((a.a.e E).e ((Er.z A).s.z (Er.z A).s).s).k (R10 (F.j A) (Zl λJ=>((((J.r.P 0 J.r).P 0 J).e ((Er.z A).s.z (Er.z A).s)).t G).f) (Zl λJ=>(J.r.P 1 (J.r.g 0)).f))) (λ_=>C) (λE F G=>
  ((a.a.e E).e ((Er.z A).z Er)).k (R11 ((F.i (F.q I1 (G.i (I6 G F))).s).j A) ((Z.l.e z).t (I3 G F)).w (Zl λJ=>(J.l.P 1 (J.l.g 0)).f))) (λ_=>C) C (λE F=>((a.a.e F).e (((z.t E).z Er).z Er)).k (R9 (Zl λG=>(G.l.P 1 (G.l.l.g 0).n).f))) (λE _=>D E) (λE=>
  ((((I3 l k).P 1 ((I3 l k).g 0)).e (((o.t (m.v ((m.t (o.v (j.b B))).t z))).z Er).u E)).t x).f) (λE _=>D E) (λE _=>D E) D λ_ _=>C) λB=>have C:B.k1:=λC=>(w.h C).l.f;have D:B.k2:=λD E=>((w.e D).t E).f;have E:B.k5:=λE=>O<|(j.v E).x rfl;B.u C C (λF _=>D F) C (λF _ _ _=>D F) (λ_ _ _ _ _ _ _ _ _ F=>
  (v.t F).f) (λ_=>C) (λ_ _=>E) (λ_ F=>v.F F) (λ_ _=>E) (λ_ _=>E) (λ_=>E) λF _ _ _ _=>D F) (λs t=>g (s.u (j.a t).r)) (λ_ s t=>t.d.l.F (j.a s).r) (λs _=>(j.v s).x rfl) (λ_ s t=>(t.d.l.l.i (j.a s)).r.f) (λ_ s t u=>have v:=j.v s;have w:=v.l;O<|have x:u.k1:=(λx=>
  (((m.t (o.v (v.r.t x))).d.l.l.i w).r.h t).d (v.r.v (o.u m)));have y:u.k2:=λy z=>((z.i w).r.h t).d y;have z:u.k5:=λz=>O<|(w.t z).x rfl;u.u x x (λA _=>y A) x (λA _ _ _=>y A) (λ_ _ _ _ A=>(A.i w).r.o t) (λ_=>x) (λ_ _=>z) (λA B=>((B.s.d.i w).r.h t).o A) (λ_ _=>z) (λ_ _=>z) (λ_=>z) λA _ _ _ _=>y A) (λ_ s _ t=>
  have u:=(t.h j).r.h s;(u.P 0 u).f) λs t=>have u:=j.b s;open T in O<|have v:k.k11 n:=λv=>O<|I5 (v.j o.s);have w:k.k7:=λw x=>O<|((m.t w).v (m.t (o.v x))).x rfl;k.u (λx=>((a.o.e x).e ((Er.z p).z ((Er.z p).z p))).k (R7 (Zt λy=>(y.l.r.P 1 (y.l.r.g 0)).f))) (λx y z=>
  ((a.o.e x).e ((Er.z p).s.z (Er.z p).s).s).k (R10 (y.j o.s) (Zl λA=>((((A.r.P 0 A.r).P 0 A).e ((Er.z p).s.z (Er.z p).s)).t z).f) (Zl λA=>(A.r.P 1 (A.r.g 0)).f))) (λ_=>v) (λx y z=>((a.o.e x).e ((Er.z p).z Er)).k (R11 ((y.i (y.q I1 (z.i (I6 z y))).s).j o.s) ((Z.l.e o).t (I3 z y)).w (Zl λA=>
  (A.l.P 1 (A.l.g 0)).f))) (λ_=>v) v (λx y=>((a.o.e y).e (((o.t x).z Er).z Er)).k (R9 (Zl λz=>(z.l.P 1 (z.l.l.g 0).n).f))) (λx _=>w x) (λx _=>have y:t.k11 n:=λy=>O<|I5 y;have z:t.k7:=λz A=>O<|((m.t (o.v (u.t z))).v (m.t (o.v (u.t A)))).x rfl;t.u (λA=>
  (a.a.e A).k (R7 (Zt λB=>(B.l.r.P 1 (B.l.r.g 0)).f))) (λA B C=>(a.a.e A).k (R10 B (Zl λD=>(((D.r.P 0 D.r).P 0 D).t C).f) (Zl λD=>(D.r.P 1 (D.r.g 0)).f))) (λ_=>y) (λA B C=>(a.a.e A).k (R11 (B.i (B.q I1 (C.i (I6 C B))).s) (Z.l.t (I3 C B)).w (Zl λD=>
  (D.l.P 1 (D.l.g 0)).f))) (λ_=>y) y (λA B=>((a.a.e B).e ((A.z Er).z Er)).k (R9 (Zl λC=>(C.l.P 1 (C.l.l.g 0).n).f))) (λA _=>z A) (λA _=>g (A.t (((u.v o).z Er).u x))) (λA _=>z A) (λA _=>z A) z λ_ _=>y) (λx _=>w x) (λx _=>w x) w λ_ _=>v) i (λj k l m _ _ _ o p q=>
  have r:=I6 m l;have s:=l.q I1 (m.i r);have t:=s.s;k.y (λu=>open T in have v:l.k11 n:=λv=>O<|I5 (v.j s.s);have w:l.k7:=λw x=>O<|((r.t w).v (r.t (s.v x))).x rfl;l.u (λx=>((a.o.e x).e ((Er.z t).z ((Er.z t).z t))).k (R7 (Zt λy=>(y.l.r.P 1 (y.l.r.g 0)).f))) (λx y z=>
  ((a.o.e x).e ((Er.z t).s.z (Er.z t).s).s).k (R10 (y.j s.s) (Zl λA=>((((A.r.P 0 A.r).P 0 A).e ((Er.z t).s.z (Er.z t).s)).t z).f) (Zl λA=>(A.r.P 1 (A.r.g 0)).f))) (λ_=>v) (λx y z=>((a.o.e x).e ((Er.z t).z Er)).k (R11 ((y.i (y.q I1 (z.i (I6 z y))).s).j s.s) ((Z.l.e s).t (I3 z y)).w (Zl λA=>
  (A.l.P 1 (A.l.g 0)).f))) (λ_=>v) v (λx y=>((a.o.e y).e (((s.t x).z Er).z Er)).k (R9 (Zl λz=>(z.l.P 1 (z.l.l.g 0).n).f))) (λx _=>w x) (λx _=>have y:j.k12:=λy=>O<|(x.v y).x rfl;j.u y y y y y (λz A B C _ _ _ _ _ D=>have E:=I3 C B;have F:=q.t E;have G:z.k1:=(λG=>
  (((q.h G).l.n.P 0 F).u (I0 A)).f);have J:z.k2:=λJ K=>((((q.e J).t K).P 0 F).u (I0 A)).f;have K:z.k7:=λK L=>((((((D.h K).P 1 ((D.h K).g 0)).P 0 E).e (L.s.z Er)).u (I0 A)).t q).f;z.u G G (λL _=>J L) G (λL _ _ _=>J L) (λ_ _ _ _ _ _ _ _ _ L=>
  ((((D.t L).n.P 0 E).u (I0 A)).t q).f) (λ_=>G) (λL _=>K L) (λL M=>((((q.h L).P 0 F).e (M.s.z Er)).u (I0 A)).f) (λL _=>K L) (λL _=>K L) K λL _ _ _ _=>J L) (λ_=>y) (λ_=>y) (λz A=>have B:=x.a z;have C:a.k1:=λC=>((r.t (B.t (A.v (u.a C)))).d.l.h x).F r;have D:a.k2:=(λD E=>
  ((E.h x).P 0 (E.h x)).d (((B.u A).t (u.a D)).z (s.v (u.b D))));have E:a.k7:=λE F=>O<|J5 (a.j (u.t (((A.t (B.v (x.a F))).z (s.t (x.a F))).u E)));a.d C C (λF _=>D F) C (λF _ _ _=>D F) (λ_ _ _ _ F=>((F.h x).P 0 (F.h x)).d (((B.u A).z s.s).u u)) (λ_=>C) (λF _=>E F) (λF _=>
  (u.v F).x rfl) (λF _=>E F) (λF _=>E F) E λF _ _ _ _=>D F) (λ_=>y) (λ_=>y) (λz _ _ A=>((q.e z).t A).f) y) (λx _=>w x) (λx _=>w x) w λ_ _=>v) λu=>have v:u.k1:=λv=>(p.h v).l.f;have w:u.k2:=λw x=>((p.e w).t x).f;have x:u.k3:=(λx y z=>
  ((o.e x).u z).F y);u.u v v (λy _=>w y) v (λy _ _ _=>w y) (λ_ _ _ _ _ _ _ _ _ y=>(o.t y).f) (λ_=>v) (λ_ y z A=>((p.e y).t A).F z) (λ_ y=>o.F y) (λy _=>x y) (λ_ y z _ _ A=>((p.e y).u A).F z) (λy z _ _=>x y z) λy _ _ _ _=>w y) (λj k=>
  open T in have l:a.k9:=λl=>O<|g (j.t (k.a l).r).s;have m:a.k10:=λm=>O<|g (j.t (k.b m).r).s;have o:a.k5:=λo=>O<|(j.v o).x rfl;a.d l l m l m (λp q r s _ _ _ t u=>have v:=I6 s r;have w:=r.q I1 (s.i v);have x:=w.s;q.y (λy=>have z:=k.v y;have A:=z.r;have B:=(A.t w).u v;have C:r.k11 n:=(λC=>
  O<|I5 (C.j x));have D:r.k15:=λD=>have E:=B.t (v.t D);(E.r.u E.l).s.d.l.f;r.u (λE=>((a.a.e E).e ((Er.z x).z ((Er.z x).z x))).k (R7 (Zt λF=>(F.l.r.P 1 ((F.l.r.i A).r.l.g 0).n.n).f))) (λE F G=>((a.a.e E).e ((Er.z x).s.z (Er.z x).s).s).k (R10 (F.j x) (Zl λJ=>
  ((((J.r.P 0 J.r).P 0 J).e ((Er.z x).s.z (Er.z x).s)).t G).f) (Zl λJ=>(J.r.P 1 ((J.r.i A).r.l.g 0).n.n).f))) (λ_=>C) (λE F G=>((a.a.e E).e ((Er.z x).z Er)).k (R11 ((F.i (F.q I1 (G.i (I6 G F))).s).j x) ((Z.l.e w).t (I3 G F)).w (Zl λJ=>(J.l.P 1 ((J.l.i A).r.l.g 0).n.n).f))) (λ_=>C) C D D (λE _=>
  have F:p.k12:=λF=>O<|(E.v F).x rfl;p.u F F F F F (λ_ _ _ _ _ _ _ _ _ G=>(G.i z.l).r.F j) (λ_=>F) (λ_=>F) (λG=>((B.t (v.t (E.a G))).t j).r.s.d.l.f) (λ_=>F) (λ_=>F) (λ_ G=>O<|(z.l.t G).x rfl) F) D D D λ_ _=>C) λy=>have z:y.k1:=(λz=>
  (u.h z).l.f);have A:y.k2:=λA B=>((u.e A).t B).f;have B:y.k5:=λB=>O<|(k.v B).x rfl;y.u z z (λC _=>A C) z (λC _ _ _=>A C) (λ_ _ _ _ _ _ _ _ _ C=>(t.t C).f) (λ_=>z) (λ_ _=>B) (λ_ C=>t.F C) (λ_ _=>B) (λ_ _=>B) (λ_=>B) λC _ _ _ _=>A C) (λp q=>
  g (p.u (j.t (k.a q).r))) (λ_ _=>o) (λp _=>(k.v p).x rfl) (λ_ _=>o) (λ_ _=>o) (λ_=>o) λp q r=>have s:=k.v p;have t:=s.r;O<|have u:q.k11 n:=λu=>O<|I5 u;have v:q.k15:=λv=>((t.t v).r.u (t.t v).l).s.d.l.f;q.u (λw=>(a.a.e w).k (R7 (Zt λx=>
  (x.l.r.P 1 ((x.l.r.i t).r.l.g 0).n.n).f))) (λw x y=>(d.e w).k (R10 x (Zl λz=>(((z.r.P 0 z.r).P 0 z).t y).f) (Zl λz=>(z.r.P 1 ((z.r.i t).r.l.g 0).n.n).f))) (λ_=>u) (λw x y=>(d.e w).k (R11 (x.i (x.q I1 (y.i (I6 y x))).s) (Z.l.t (I3 y x)).w (Zl λz=>
  (z.l.P 1 ((z.l.i t).r.l.g 0).n.n).f))) (λ_=>u) u v v (λw _=>have x:r.k12:=λx=>O<|(w.v x).x rfl;r.u x x x x x (λ_ _ _ _ _ _ _ _ _ y=>(y.i s.l).r.F j) (λ_=>x) (λ_=>x) (λy=>((t.t (w.a y)).t j).r.s.d.l.f) (λ_=>x) (λ_=>x) (λ_ y=>O<|(s.l.t y).x rfl) x) v v v λ_ _=>u) (λj k=>
  open T in O<|have l:a.k17:=λl=>((k.a l).r.v (k.b l)).d.r.f;have m:a.k16 n:=(λm o=>have p:=k.a m;have q:=k.b m;O<|have r:o.k1:=λr=>(r.d.l.l.i p).r.s q;have s:o.k10:=λs=>(s.d.r.r.h j).s q;have t:o.k5:=λt=>O<|(p.t t).x rfl;o.u r r s r s (λ_ _ _ _ u=>
  (u.i p).r.s q) (λ_=>r) (λ_ _=>t) (λu=>(u.d.l.h j).s q) (λ_ _=>t) (λ_ _=>t) (λ_=>t) λu _ _ v=>((v.h j).k q).d u);have o:a.k5:=λo=>O<|(j.v o).x rfl;a.d l l m (λp q r=>O<|I2 r (q.e ((k.b p).v (k.a p).r))) m (λ_ p q r _ _ _ s t u=>have v:=I6 r q;have w:=q.q I1 (r.i v);have x:=w.s;have y:q.k11 n:=(λy=>
  O<|I5 (y.j x));have z:q.k7:=λz A=>O<|((v.t z).v (v.t (w.v A))).x rfl;q.u (λA=>((d.e A).e ((Er.z x).z ((Er.z x).z x))).k (R7 (Zt λB=>(B.l.r.P 1 (B.l.r.g 0)).f))) (λA B C=>((d.e A).e ((Er.z x).s.z (Er.z x).s).s).k (R10 (B.j x) (Zl λD=>
  ((((D.r.P 0 D.r).P 0 D).e ((Er.z x).s.z (Er.z x).s)).t C).f) (Zl λD=>(D.r.P 1 (D.r.g 0)).f))) (λ_=>y) (λA B C=>((d.e A).e ((Er.z x).z Er)).k (R11 ((B.i (B.q I1 (C.i (I6 C B))).s).j x) ((Z.l.e w).t (I3 C B)).w (Zl λD=>(D.l.P 1 (D.l.g 0)).f))) (λ_=>y) y (λA B=>
  ((d.e B).e (((w.t A).z Er).z Er)).k (R9 (Zl λC=>(C.l.P 1 (C.l.l.g 0).n).f))) (λA _=>z A) (λA=>p.y (λB=>((u.h j).P 1 ((u.h j).g 0)).d ((((k.b B).t w).z Er).u A)) λB=>have C:B.k1:=λC=>(t.h C).l.f;have D:B.k2:=λD E=>((t.e D).t E).f;have E:B.k5:=(λE=>
  O<|(k.v E).x rfl);B.u C C (λF _=>D F) C (λF _ _ _=>D F) (λ_ _ _ _ _ _ _ _ _ F=>(s.t F).f) (λ_=>C) (λ_ _=>E) (λ_ F=>s.F F) (λ_ _=>E) (λ_ _=>E) (λ_=>E) λF _ _ _ _=>D F) (λA _=>z A) (λA _=>z A) z λ_ _=>y) (λ_=>l) (λ_ _=>o) (λp _=>
  (k.v p).x rfl) (λ_ _=>o) (λ_ _=>o) (λ_=>o) λp q r=>have s:=k.v p;have t:=s.r;O<|have u:q.k11 n:=λu=>u.k (a.o.e (j.t (t.z t)));have v:q.k7:=λv w=>O<|((t.t v).v (t.t w)).x rfl;q.u (λw=>(d.e w).k (R7 (Zt λx=>(x.l.r.P 1 (x.l.r.g 0)).f))) (λw x y=>
  (d.e w).k (R10 x (Zl λz=>(((z.r.P 0 z.r).P 0 z).t y).f) (Zl λz=>(z.r.P 1 (z.r.g 0)).f))) (λ_=>u) (λw x y=>(d.e w).k (R11 (x.i (x.q I1 (y.i (I6 y x))).s) (Z.l.t (I3 y x)).w (Zl λz=>(z.l.P 1 (z.l.g 0)).f))) (λ_=>u) u (λw x=>((d.e x).e ((w.z Er).z Er)).k (R9 (Zl λy=>
  (y.l.P 1 (y.l.l.g 0).n).f))) (λw _=>v w) (λw _=>have x:r.k12:=λx=>O<|(w.v x).x rfl;r.u x x x x x (λ_ _ _ _ _ _ _ _ _ y=>have z:=(y.i s.l).r;(z.P 0 z).F j) (λ_=>x) (λ_=>x) (λy=>(t.t (w.a y)).d.o j) (λ_=>x) (λ_=>x) (λ_ y=>O<|(s.l.t y).x rfl) x) (λw _=>v w) (λw _=>v w) v λ_ _=>u) (λj _=>
  have k:a.k12:=λk=>O<|(j.v k).x rfl;a.d k k k k k (λ_ l _ _ _ _ _ m o=>l.y (λp=>(j.v p).x rfl) λp=>have q:p.k1:=λq=>(o.h q).l.f;have r:p.k2:=λr s=>((o.e r).t s).f;have s:p.k3:=λs t u=>((m.e s).u u).F t;p.u q q (λt _=>r t) q (λt _ _ _=>r t) (λ_ _ _ _ _ _ _ _ _ t=>
  (m.t t).f) (λ_=>q) (λ_ t u v=>((o.e t).t v).F u) (λ_ t=>m.F t) (λt _=>s t) (λ_ t u _ _ v=>((o.e t).u v).F u) (λt u _ _=>s t u) λt _ _ _ _=>r t) (λ_=>k) (λ_=>k) (λl _=>g (j.a l).s) (λ_=>k) (λ_=>k) (λ_ l _ m=>have o:=(m.h j).h l;(o.P 0 o).f) k) (λ_ j k=>
  ((e.h k).l.n.P 0 (e.h k)).F j) (λj k l m o _=>have p:m.k1:=λp=>(((e.h l).h p).l.n.n.P 0 (e.h l)).F k;have q:m.k2:=λq r=>((((e.z.k k).e q).t r).P 0 (e.h l)).F k;have r:m.k14:=λr s=>have t:=(e.h l).k r;((t.P 1 (t.g 0)).P 0 (e.h l)).d ((s.s.z Er).u k);m.u p p (λs _=>q s) p (λs _ _ _=>q s) (λ_ _ _ _ s=>
  ((o.z.r.t s).P 0 (((o.z.i k).t e).h l)).f) (λ_=>p) (λ_=>r) (λ_ s=>m.k (a.b.e (k.t (s.z Er)))) (λ_=>r) (λ_=>r) (λ_ s t u _=>open T in have v:a.k18:=λv=>O<|(s.v (k.a v)).x rfl;have w:a.k16 n:=(λw x=>have y:=k.v w;have z:=y.r;O<|have A:x.k9:=(λA=>
  (A.d.l.r.h j).s z);have B:x.k10:=λB=>(B.d.r.r.h j).s z;have C:x.k7:=λC D=>t.k (a.o.e (j.t (Er.z ((j.a C).u (s.a (y.l.t D))))));x.u A A B A B (λ_ _ _ _ D=>have E:=D.h (y.l.v s);((E.P 0 E).t u).s z) (λD E=>E.d.r.l.s ((j.a D).v z)) (λD _=>C D) (λD=>
  (D.d.l.h j).s z) (λD _=>C D) (λD _=>C D) C λD _ _ E=>((E.h j).k z).d D);have x:a.k5:=λx=>O<|(j.v x).x rfl;a.d v v w v w (λ_ y z A _ _ _ B C D=>have E:=I6 A z;have F:=z.q I1 (A.i E);have G:=F.s;have J:z.k11 n:=λJ=>O<|I5 (J.j G);have K:z.k7:=(λK L=>
  O<|((E.t K).v (E.t (F.v L))).x rfl);z.u (λL=>((f.e L).e ((Er.z G).z ((Er.z G).z G))).k (R7 (Zt λM=>(M.l.r.P 1 (M.l.r.g 0)).f))) (λL M N=>((f.e L).e ((Er.z G).s.z (Er.z G).s).s).k (R10 (M.j G) (Zl λP=>((((P.r.P 0 P.r).P 0 P).e ((Er.z G).s.z (Er.z G).s)).t N).f) (Zl λP=>
  (P.r.P 1 (P.r.g 0)).f))) (λ_=>J) (λL M N=>((f.e L).e ((Er.z G).z Er)).k (R11 ((M.i (M.q I1 (N.i (I6 N M))).s).j G) ((Z.l.e F).t (I3 N M)).w (Zl λP=>(P.l.P 1 (P.l.g 0)).f))) (λ_=>J) J (λL M=>((f.e M).e (((F.t L).z Er).z Er)).k (R9 (Zl λN=>
  (N.l.P 1 (N.l.l.g 0).n).f))) (λL _=>K L) (λL=>y.y (λM=>((D.h j).P 1 ((D.h j).g 0)).d ((((k.b M).t F).z Er).u L)) λM=>have N:M.k1:=λN=>(C.h N).l.f;have P:M.k2:=λP Q=>((C.e P).t Q).f;have Q:M.k5:=λQ=>O<|(k.v Q).x rfl;M.u N N (λS _=>P S) N (λS _ _ _=>P S) (λ_ _ _ _ _ _ _ _ _ S=>
  (B.t S).f) (λ_=>N) (λ_ _=>Q) (λ_ S=>B.F S) (λ_ _=>Q) (λ_ _=>Q) (λ_=>Q) λS _ _ _ _=>P S) (λL _=>K L) (λL _=>K L) K λ_ _=>J) (λ_=>v) (λ_=>v) (λy _=>(k.v y).x rfl) (λ_ _=>x) (λ_ _=>x) (λ_=>x) λy z A _ _ B=>have C:=k.b y;have D:z.k11 n:=(λD=>
  D.k (a.o.e (j.t (C.z C))));have E:z.k7:=λE F=>O<|((C.t E).v (C.t F)).x rfl;z.u (λF=>(f.e F).k (R7 (Zt λG=>(G.l.r.P 1 (G.l.r.g 0)).f))) (λF G J=>(f.e F).k (R10 G (Zl λK=>(((K.r.P 0 K.r).P 0 K).t J).f) (Zl λK=>(K.r.P 1 (K.r.g 0)).f))) (λ_=>D) (λF G J=>
  (f.e F).k (R11 (G.i (G.q I1 (J.i (I6 J G))).s) (Z.l.t (I3 J G)).w (Zl λK=>(K.l.P 1 (K.l.g 0)).f))) (λ_=>D) D (λF G=>((f.e G).e ((F.z Er).z Er)).k (R9 (Zl λJ=>(J.l.P 1 (J.l.l.g 0).n).f))) (λF _=>E F) (λF _=>have G:A.k12:=λG=>O<|(F.v G).x rfl;A.u G G G G G (λ_ _ _ _ _ _ _ _ _ J=>
  ((B.t J).P 0 (B.h j)).d (Er.z C)) (λ_=>G) (λ_=>G) (λJ=>(C.t (F.a J)).d.o j) (λ_=>G) (λ_=>G) (λJ K=>t.k (a.o.e (j.t (Er.z ((j.a J).u (s.a ((k.a y).t K))))))) G) (λF _=>E F) (λF _=>E F) E λ_ _=>D) λs _ _ _ _=>q s) (λ_ j _ k=>(((e.h j).P 0 (e.h j)).t k).f) λj k l _ _ m=>
  have o:k.k11 n:=λo=>O<|I5 o;have p:k.k7:=λp q=>O<|(p.v q).x rfl;k.u (λq=>(a.o.e q).k (R7 (Zt λ_=>(a.o.e q).k (R7 (Zt λr=>(r.l.r.P 1 (r.l.r.g 0)).f))))) (λq r s=>(a.o.e q).k (R10 r (Zl λt=>(((t.r.P 0 t.r).P 0 t).t s).f) (Zl λt=>(t.r.P 1 (t.r.g 0)).f))) (λ_=>o) (λq r s=>
  (a.o.e q).k (R11 (r.i (r.q I1 (s.i (I6 s r))).s) (Z.l.t (I3 s r)).w (Zl λt=>(t.l.P 1 (t.l.g 0)).f))) (λ_=>o) o (λq r=>have s:=(a.o.e r).e ((q.z Er).z Er);s.k (R9 (Zl λ_=>s.k (R9 (Zl λt=>(t.l.P 1 (t.l.l.g 0).n).f))))) (λq _=>p q) (λq _=>
  open T in have r:l.k12:=λr=>O<|(q.v r).x rfl;l.u r r r r r (λs t u v w _ _ _ _ x=>have y:=I3 v u;have z:=(w.P 0 (w.z.h q)).t m;have A:s.k9:=λA=>((m.h A).r.n.P 0 ((((m.h A).l.n.P 0 (m.t y)).u (I0 t)).h q)).f;have B:s.k2:=λB C=>((x.P 0 (((((x.z.e B).t C).P 0 y).u (I0 t)).h q)).t m).f;have C:s.k7:=(λC D=>
  ((x.P 0 ((((((x.h C).P 1 ((x.h C).g 0)).P 0 y).e (D.s.z Er)).u (I0 t)).h q)).t m).f);s.u A A (λD _=>B D) A (λD _ _ _=>B D) (λ_ _ _ _ _ _ _ _ _ D=>((x.P 0 ((((x.t D).n.P 0 y).u (I0 t)).h q)).t m).f) (λ_ D=>(((z.h D).l.n.P 0 (z.t y)).u (I0 t)).f) (λD _=>C D) (λD E=>
  ((m.h D).P 0 (((((m.h D).P 0 (m.t y)).e (E.s.z Er)).u (I0 t)).h q)).f) (λD _=>C D) (λD _=>C D) C λD _ _ _ _=>B D) (λ_=>r) (λ_=>r) (λs t=>have u:=q.a s;have v:a.k1:=λv=>((t.v (j.a v)).d.l.h q).d u;have w:a.k2:=λw x=>((x.h q).P 0 (x.h q)).d ((u.t (t.v (j.a w))).z (j.b w));have x:a.k7:=(λx y=>
  O<|J5 (a.j (j.t (((t.t (u.v (q.a y))).z (q.a y)).u x))));a.d v v (λy _=>w y) v (λy _ _ _=>w y) (λ_ _ _ _ y=>((y.h q).P 0 (y.h q)).d (((u.u t).z Er).u j)) (λ_=>v) (λy _=>x y) (λy _=>(j.v y).x rfl) (λy _=>x y) (λy _=>x y) x λy _ _ _ _=>w y) (λ_=>r) (λ_=>r) (λs t u=>
  O<|have v:u.k11 n:=λv=>O<|I5 v;have w:u.k15:=λw=>O<|(q.v w).x rfl;u.u (λx=>(u.b.e x).k (R7 (Zt λy=>(y.l.r.P 1 (y.l.r.k q).n).f))) (λx y z=>(u.b.e x).k (R10 y (Zl λA=>(((A.r.P 0 A.r).P 0 A).t z).f) (Zl λA=>(A.r.P 1 (A.r.k q).n).f))) (λ_=>v) (λx y z=>
  (u.b.e x).k (R11 (y.i (y.q I1 (z.i (I6 z y))).s) (Z.l.t (I3 z y)).w (Zl λA=>(A.l.P 1 (A.l.k q).n).f))) (λ_=>v) v w w (λx _=>open T in have y:a.k18:=λy=>O<|(t.v (j.a y)).x rfl;have z:a.k16 n:=λz A=>have B:=((I0 A.s).h ((j.a z).v t)).h x;(B.P 0 ((B.h q).k (j.b z)).n.n).f;a.d y y z y z (λA B C D _ _ _ E F=>
  have G:=I6 D C;have J:=C.q I1 (D.i G);B.y (λK=>have L:=j.v K;have M:=L.l;have N:=L.r.u (G.u J);have P:A.k1:=(λP=>O<|have Q:C.k1:=λQ=>(((((t.v (M.t (P.a Q).l)).t J).u G).s.d.l.h x).h q).d N;have S:C.k11 n:=λS=>O<|I5 (S.j J.s);have U:C.k7:=(λU V=>
  O<|((G.t U).v (G.t (J.v V))).x rfl);C.u Q Q (λ_=>S) Q (λ_=>S) S (λ_=>Q) (λV _=>U V) (λV _=>(P.v V).x rfl) (λV _=>U V) (λV _=>U V) U λ_ _=>S);have Q:A.k11 n:=λQ=>O<|((s.v (I6 l (Q.i M.s))).t t).x rfl;have S:A.k15:=λS=>O<|(q.v S).x rfl;A.u P P (λ_=>Q) P (λ_=>Q) Q (λ_=>P) S (λ_ U=>
  (((((x.v ((t.v (M.t U)).t q).l).t L.r).t J).u G).s.d.l.h q).d N) S S S λ_ _=>Q) λK=>have L:K.k1:=λL=>(F.h L).l.f;have M:K.k2:=λM N=>((F.e M).t N).f;have N:K.k5:=λN=>O<|(j.v N).x rfl;K.u L L (λP _=>M P) L (λP _ _ _=>M P) (λ_ _ _ _ _ _ _ _ _ P=>
  (E.t P).f) (λ_=>L) (λ_ _=>N) (λ_ P=>E.F P) (λ_ _=>N) (λ_ _=>N) (λ_=>N) λP _ _ _ _=>M P) (λ_=>y) (λ_=>y) (λA _=>(j.v A).x rfl) (λ_ A=>(((j.b A).d.l.h ((j.a A).v t)).h x).o q) (λA B _ C=>have D:=j.b B;have E:=j.a B;have F:=E.v t;O<|have G:C.k1:=(λG=>
  (((D.t G).d.l.l.h F).h x).o q);have J:C.k2:=λJ K=>(((K.h F).h x).h q).d (D.t J);have K:C.k14:=λK L=>(((t.a (E.t L)).s.d.h x).h q).s (D.t K);C.u G G (λL _=>J L) G (λL _ _ _=>J L) (λ_ _ _ _ L=>(((L.h F).h x).h q).d D) (λ_=>G) (λ_=>K) (λL M=>
  (((M.s.d.h F).h x).h q).o (D.t L)) (λ_=>K) (λ_=>K) (λ_ L M=>have N:=t.a (E.t L);O<|have P:M.k12:=λP=>O<|(x.v (N.t P)).x rfl;M.u P P P P P (λQ=>Q.k (a.a.e A)) (λ_=>P) (λ_=>P) (λQ=>((q.v (x.a (N.t Q))).u D).s.d.l.f) (λ_=>P) (λ_=>P) (λQ S=>
  O<|((D.t Q).v (D.t S)).x rfl) P) λL _ _ _ _=>J L) (λ_ A _ B=>have C:=(((B.h j).h t).h x).h q;(C.P 0 C).d ((q.a A).z (q.a A))) λA _ B C=>have D:=j.a A;O<|have E:B.k1:=λE=>((C.h E).l.P 0 ((((C.h E).l.h (D.v t)).h x).h q).n.n.n).d (Er.z (j.b A));have F:B.k11 n:=(λF=>
  O<|((s.v (I6 l (F.i D.s))).t t).x rfl);have G:B.k15:=λG=>O<|(q.v G).x rfl;B.u E E (λ_=>F) E (λ_=>F) F (λ_=>E) G (λ_ J=>(((t.v (D.t J)).t q).l.s.d.h x).o q) G G G λ_ _=>F) w w w λ_ _=>v) r) (λq _=>p q) (λq _=>p q) p λ_ _=>o
def L7(I1:U n)(I3:S3 n)(J4:S4 (succ n))(I5:S5 n)(I6:S6 n):S7 (succ n):=λ_ _ _ _=>λa b=>have c:=a.a;Eb λd=>have e:b.k11 n:=λe=>O<|I5 e;have f:b.k7:=λf g=>O<|(f.v g).x rfl;b.d (λg=>(b.b.e g).k (R7 (Zt λh=>(h.l.r.P 1 (h.l.r.g 0)).f))) (λg h i=>
  (b.b.e g).k (R10 h (Zl λj=>(((j.r.P 0 j.r).P 0 j).t i).f) (Zl λj=>(j.r.P 1 (j.r.g 0)).f))) (λ_=>e) (λg h i=>(b.b.e g).k (R11 (h.i (h.q I1 (i.i (I6 i h))).s) (Z.l.t (I3 i h)).w (Zl λj=>(j.l.P 1 (j.l.g 0)).f))) (λ_=>e) e (λg h=>((b.b.e h).e ((g.z Er).z Er)).k (R9 (Zl λi=>
  (i.l.P 1 (i.l.l.g 0).n).f))) (λg _=>f g) (λg _=>open T in have h:a.k17:=λh=>h.r.d.r.o (h.l.r.v g);have i:a.k16 n:=λi j=>O<|J4 (b.e i.r) (j.e i.l.s).w;have j:a.k14:=(λj k=>have l:=g.t ((j.r.z Er).u k);(a.b.e ((Er.z l).z Er)).k (R11 (b.j l) ((Z.l.h k).i j.r).w (Zl λm=>
  (m.l.P 1 (m.l.k k).n).f)));a.d h h i (λk=>O<|d k.l.r.s) i (λ_ k l m _ _ _ o p _=>have q:=I6 m l;have r:=l.q I1 (m.i q);have s:=r.s;have t:l.k11 n:=λt=>O<|I5 (t.j s);have u:l.k7:=λu v=>O<|((q.t u).v (q.t (r.v v))).x rfl;l.u (λv=>((c.e v).e ((Er.z s).z ((Er.z s).z s))).k (R7 (Zt λw=>
  (w.l.r.P 1 (w.l.r.g 0)).f))) (λv w x=>((c.e v).e ((Er.z s).s.z (Er.z s).s).s).k (R10 (w.j s) (Zl λy=>((((y.r.P 0 y.r).P 0 y).e ((Er.z s).s.z (Er.z s).s)).t x).f) (Zl λy=>(y.r.P 1 (y.r.g 0)).f))) (λ_=>t) (λv w x=>((c.e v).e ((Er.z s).z Er)).k (R11 ((w.i (w.q I1 (x.i (I6 x w))).s).j s) ((Z.l.e r).t (I3 x w)).w (Zl λy=>
  (y.l.P 1 (y.l.g 0)).f))) (λ_=>t) t (λv w=>((c.e w).e (((r.t v).z Er).z Er)).k (R9 (Zl λx=>(x.l.P 1 (x.l.l.g 0).n).f))) (λv _=>u v) (λv=>k.y (λw=>d (v.t (((w.r.t r).s.z Er).u g))) λw=>have x:w.k1:=λx=>(p.h x).l.f;have y:w.k2:=(λy z=>
  ((p.e y).t z).f);have z:w.k5:=λz=>O<|z.x rfl;w.u x x (λA _=>y A) x (λA _ _ _=>y A) (λ_ _ _ _ _ _ _ _ _ A=>(o.t A).f) (λ_=>x) (λ_ _=>z) (λ_ A=>o.F A) (λ_ _=>z) (λ_ _=>z) (λ_=>z) λA _ _ _ _=>y A) (λv _=>u v) (λv _=>u v) u λ_ _=>t) (λ_=>h) (λ_=>j) (λk _=>
  k.x rfl) (λ_=>j) (λ_=>j) (λ_ k _ l=>have m:=l.l.l.h k;(m.P 0 m).f) λk l=>O<|have m:l.k11 n:=λm=>O<|I5 m;have o:l.k7:=λo p=>O<|((k.r.t o).v (k.r.t p)).x rfl;l.u (λp=>(c.e p).k (R7 (Zt λq=>(q.l.r.P 1 (q.l.r.g 0)).f))) (λp q r=>(c.e p).k (R10 q (Zl λs=>
  (((s.r.P 0 s.r).P 0 s).t r).f) (Zl λs=>(s.r.P 1 (s.r.g 0)).f))) (λ_=>m) (λp q r=>(c.e p).k (R11 (q.i (q.q I1 (r.i (I6 r q))).s) (Z.l.t (I3 r q)).w (Zl λs=>(s.l.P 1 (s.l.g 0)).f))) (λ_=>m) m (λp q=>((c.e q).e ((p.z Er).z Er)).k (R9 (Zl λr=>
  (r.l.P 1 (r.l.l.g 0).n).f))) (λp _=>o p) (λp _=>d (p.t ((k.r.s.z Er).u g))) (λp _=>o p) (λp _=>o p) o λ_ _=>m) (λg _=>f g) (λg _=>f g) f λ_ _=>e
def L8(I0:S0 n)(J0:S0 (succ n))(I1:U n)(I3:S3 n)(I5:S5 n)(I6:S6 n):S8 (succ n):=λ_ _ _ _ _=>λa b=>Zt λc=>open T in have d:b.k9:=λd=>have e:=((J0 a.s).k d.l).l;(e.P 0 (e.u c)).f;have e:b.k4 n:=(λe f=>have g:=e.l;O<|have h:f.k12:=λh=>O<|h.x rfl;f.u h h h h h (λi j k l _ _ _ _ _ m=>
  have o:a.k9:=λo=>i.k ((a.b.e o).l.e (g.z Er));have p:a.k4 n:=λp q=>((((c.h p).P 0 (I3 l k)).e ((i.q I1 (q.i g)).s.z Er)).u (I0 j)).l.f;have q:a.k7:=λq r=>have s:=m.h (g.v r);(s.P 0 s).F q;a.d o o p o p (λr _ _ _ _ _ _ s=>((((c.t s).P 0 (I3 l k)).e ((i.q I1 (r.i g)).s.z Er)).u (I0 j)).l.f) (λr s=>
  i.k ((a.b.e s).l.e (g.z r.s))) (λr _=>q r) (λ_ r=>I5 (i.j (r.v g))) (λr _=>q r) (λr _=>q r) q λr _=>p r) (λ_=>h) (λ_=>h) (λ_ i=>have j:a.k9:=λj=>(c.h j).r.f;have k:a.k11 n:=λk=>O<|I5 (k.j (g.t i).s);have l:a.k7:=λl m=>O<|((g.t (i.t l)).v m).x rfl;a.d j j (λ_=>k) j (λ_=>k) k (λ_ m=>
  (c.h m).l.d (g.t i)) (λm _=>l m) (λm=>c.o m) (λm _=>l m) (λm _=>l m) l λ_ _=>k) (λ_=>h) (λ_=>h) (λi _ _ j=>j.l.d i) h);have f:b.k15:=λf=>O<|f.x rfl;b.d d d e d e (λg h i j=>have k:=I6 j i;have l:=i.q I1 (j.i k);O<|have m:i.k12:=(λm=>
  O<|m.x rfl);i.u m m m m m (λo=>O<|I5 (o.j l.s)) (λ_=>m) (λ_=>m) (λo _=>have p:=g.q I1 (i.i o.l.s);have q:a.k9:=λq=>(c.h q).r.f;have r:a.k11 n:=λr=>h.y (λs=>r.k (b.b.e (Er.z (s.r.u (o.l.u l))))) λs=>I5 (s.j p.s);have s:a.k7:=(λs t=>
  h.y (λu=>(((((t.v u.l).t p).t l).u k).t (k.t (o.l.v s))).x rfl) λu=>I5 (u.j p.s));a.d q q (λ_=>r) q (λ_=>r) r (λt u=>(c.h u).r.F t) (λt _=>s t) (λt=>c.o t) (λt _=>s t) (λt _=>s t) s λ_ _=>r) (λ_=>m) (λ_=>m) (λo p=>O<|((k.t o).v (k.t (l.v p))).x rfl) m) f f (λg _=>
  g.x rfl) f f f λg _=>e g
def L9(J5:S5 (succ n)):S9 (succ n):=λ_ _ _ _ _=>λa b=>a.y (λc=>J5 (b.j (c.r.s.z Er))) λc=>have d:b.k12:=λd=>O<|d.x rfl;b.d d d d d d (λ_ e _ _ _ _ _ f g=>e.y (λh=>h.x rfl) λh=>have i:h.k1:=λi=>(g.h i).l.f;have j:h.k2:=λj k=>((g.e j).t k).f;have k:h.k3:=(λk l m=>
  ((f.e k).u m).F l);h.u i i (λl _=>j l) i (λl _ _ _=>j l) (λ_ _ _ _ _ _ _ _ _ l=>(f.t l).f) (λ_=>i) (λ_ l m o=>((g.e l).t o).F m) (λ_ l=>f.F l) (λl _=>k l) (λ_ l m _ _ o=>((g.e l).u o).F m) (λl m _ _=>k l m) λl _ _ _ _=>j l) (λ_=>d) (λ_=>d) (λe f=>
  J5 (c.j (e.l.u f))) (λ_=>d) (λ_=>d) (λe=>O<|e.x rfl) d
theorem all (n:Nat):S0 n∧U n∧S2 n∧S3 n∧S4 n∧S5 n∧S6 n∧S7 n∧S8 n∧S9 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ _ h=>O h.z,λ_ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n I.1 I.2.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2;have J2:=@L2 n;have J3:=@L3 n J1 I.2.2.2.1;have J4:=@L4 n;have J5:=@L5 n I.2.1 I.2.2.1 J2 I.2.2.2.2.2.1 I.2.2.2.2.2.2.1;have J6:=@L6 n I.1 I.2.1 I.2.2.1 I.2.2.2.1 J3 I.2.2.2.2.1 I.2.2.2.2.2.1 J5 I.2.2.2.2.2.2.1;have J7:=@L7 n I.2.1 I.2.2.2.1 J4 I.2.2.2.2.2.1 I.2.2.2.2.2.2.1;have J8:=@L8 n I.1 J0 I.2.1 I.2.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2.1;have J9:=@L9 n J5;⟨J0,J1,J2,J3,J4,J5,J6,J7,J8,J9⟩
theorem M0{a b o x y z u v}(n:Nat):A n True a b o→A n True x b y→A n True y b z→A n True o z u→A n True b u v→E a v:=have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2.1;have I5:=(all n).2.2.2.2.2.1;have I6:=(all n).2.2.2.2.2.2.1;λa b c d e=>
  Eb λf=>c.y (λg=>d.y (λh=>open T in a.y (λi=>b.y (λj=>f ((e.j (h.t (i.z (g.t (j.z Er))))).v I1 R0).s) λj=>f ((e.j (h.t (i.z g))).v I1 (R1 j (Zt λk=>have l:j.k9:=λl=>(k.l.r.h l).r.f;have m:j.k10:=λm=>(k.l.r.k m).r.f;have o:j.k7:=(λo p=>
  have q:=k.r.l.h p;(q.P 0 q).F o);j.u l l m l m (λ_ _ p q _ _ _ _ r _=>have s:=I6 q p;have t:=p.q I1 (q.i s);have u:=t.s;have v:=k.r.r.t r;have w:p.k11 n:=λw=>O<|I5 (w.j u);have x:p.k7:=λx y=>O<|((s.t x).v (s.t (t.v y))).x rfl;p.u (λy=>
  ((b.a.e y).e ((Er.z u).z ((Er.z u).z u))).k (R7 (Zt λz=>(z.l.r.P 1 (z.l.r.g 0)).f))) (λy z A=>((b.a.e y).e ((Er.z u).s.z (Er.z u).s).s).k (R10 (z.j u) (Zl λB=>((((B.r.P 0 B.r).P 0 B).e ((Er.z u).s.z (Er.z u).s)).t A).f) (Zl λB=>(B.r.P 1 (B.r.g 0)).f))) (λ_=>w) (λy z A=>
  ((v.P 0 v).P 0 (((k.z.h y).l.e t).t (I3 A z)).n).d (((Er.z u).s.z Er).u y)) (λ_=>w) w (λy z=>have A:=t.t y;((v.P 0 v).P 0 ((v.h A).n.P 0 v)).d (((Er.z A).z (Er.z A)).u z)) (λy _=>x y) (λy=>(((r.P 1 (r.g 0)).e ((t.z Er).u y)).u k).r.r.f) (λy _=>x y) (λy _=>x y) x λ_ _=>w) (λp q=>
  (k.l.r.h q).r.F p) (λp _=>o p) (λ_ p=>((p.v (j.q I1 (c.i p))).d.h g).d p) (λp _=>o p) (λp _=>o p) o λp _ _ q=>((k.l.r.e p).u q).f))).s) λi=>b.y (λj=>f ((e.j (h.t (Er.z (g.t (j.z Er))))).v I1 (R2 i (Zt λk=>have l:=k.r.r;have m:i.k9:=(λm=>
  (l.h m).r.f);have o:i.k10:=λo=>(l.k o).r.f;have p:i.k7:=λp q=>((k.l.h q).P 0 (k.l.h q)).F p;i.u m m o m o (λ_ _ q r _ _ _ _ s _=>have t:=I6 r q;have u:=q.q I1 (r.i t);have v:=k.r.l.r.t s;have w:q.k11 n:=λw=>O<|I5 (w.j u.s);have x:q.k7:=(λx y=>
  O<|((t.t x).v (t.t (u.v y))).x rfl);q.u (λy=>((a.a.e y).e ((Er.z u).s.z ((Er.z u.s).z u.s))).k (R7 (Zt λz=>(z.l.r.P 1 (z.l.r.g 0)).f))) (λy z A=>((a.a.e y).e ((Er.z u).z (Er.z u.s).s).s).k (R10 (z.j u.s) (Zl λB=>((((B.r.P 0 B.r).P 0 B).e ((Er.z u).z (Er.z u.s).s)).t A).f) (Zl λB=>
  (B.r.P 1 (B.r.g 0)).f))) (λ_=>w) (λy z A=>((v.P 0 v).P 0 (((k.z.h y).l.e u).t (I3 A z))).d (((Er.z u).z Er).u y)) (λ_=>w) w (λy z=>have A:=u.t y;((v.P 0 v).P 0 ((v.h A).n.P 0 v)).d (((Er.z A).z (Er.z A)).u z)) (λy _=>x y) (λy=>(((s.P 1 (s.g 0)).e ((u.z Er).u y)).u k).r.l.r.f) (λy _=>x y) (λy _=>x y) x λ_ _=>w) (λq r=>
  (l.h r).r.F q) (λq _=>p q) (λ_ q=>k.l.d q) (λq _=>p q) (λq _=>p q) p λq _ _ r=>((l.e q).u r).f))).s) λj=>open T in f ((e.j (h.t (Er.z g))).v I1 (R4 i j (Zt λk=>have l:=k.r.r;have m:j.k9:=λm=>(l.h m).r.f;have o:j.k10:=λo=>(l.k o).r.f;have p:j.k7:=(λp q=>
  have r:=k.r.l.h q;(r.P 0 r).F p);j.u m m o m o (λ_ _ q r _ _ _ _ s _=>have t:=I6 r q;have u:=q.q I1 (r.i t);have v:=l.t s;have w:q.k11 n:=λw=>O<|I5 (w.j u.s);have x:q.k7:=λx y=>O<|((t.t x).v (t.t (u.v y))).x rfl;q.u (λy=>((b.a.e y).e ((Er.z u).s.z ((Er.z u.s).z u.s))).k (R7 (Zt λz=>
  (z.l.r.P 1 (z.l.r.g 0)).f))) (λy z A=>((b.a.e y).e ((Er.z u).z (Er.z u.s).s).s).k (R10 (z.j u.s) (Zl λB=>((((B.r.P 0 B.r).P 0 B).e ((Er.z u).z (Er.z u.s).s)).t A).f) (Zl λB=>(B.r.P 1 (B.r.g 0)).f))) (λ_=>w) (λy z A=>((v.P 0 v).P 0 (((k.z.h y).l.e u).t (I3 A z)).n).d (((Er.z u).z Er).u y)) (λ_=>w) w (λy z=>
  have A:=u.t y;((v.P 0 v).P 0 ((v.h A).n.P 0 v)).d (((Er.z A).z (Er.z A)).u z)) (λy _=>x y) (λy=>(((s.P 1 (s.g 0)).e ((u.z Er).u y)).u k).r.r.f) (λy _=>x y) (λy _=>x y) x λ_ _=>w) (λq r=>(l.h r).r.F q) (λq _=>p q) (λ_ q=>((q.v (j.q I1 (c.i q))).d.h g).d q) (λq _=>p q) (λq _=>p q) p λq _ _ r=>
  ((l.e q).u r).f) (Zt λk=>have l:i.k9:=λl=>(k.r.r.h l).r.f;have m:i.k10:=λm=>(k.r.r.k m).r.f;have o:i.k7:=λo p=>((k.l.h p).P 0 (k.l.h p)).F o;i.u l l m l m (λ_ _ p q _ _ _ _ r _=>have s:=I6 q p;have t:=p.q I1 (q.i s);have u:=k.r.r.t r;have v:p.k11 n:=(λv=>
  O<|I5 (v.j t.s));have w:p.k7:=λw x=>O<|((s.t w).v (s.t (t.v x))).x rfl;p.u (λx=>((a.a.e x).e ((Er.z t).s.z ((Er.z t.s).z t.s))).k (R7 (Zt λy=>(y.l.r.P 1 (y.l.r.g 0)).f))) (λx y z=>((a.a.e x).e ((Er.z t).z (Er.z t.s).s).s).k (R10 (y.j t.s) (Zl λA=>
  ((((A.r.P 0 A.r).P 0 A).e ((Er.z t).z (Er.z t.s).s)).t z).f) (Zl λA=>(A.r.P 1 (A.r.g 0)).f))) (λ_=>v) (λx y z=>((u.P 0 u).P 0 (((k.z.h x).l.e t).t (I3 z y)).n).d (((Er.z t).z Er).u x)) (λ_=>v) v (λx y=>have z:=t.t x;((u.P 0 u).P 0 ((u.h z).n.P 0 u)).d (((Er.z z).z (Er.z z)).u y)) (λx _=>w x) (λx=>
  (((r.P 1 (r.g 0)).e ((t.z Er).u x)).u k).r.r.f) (λx _=>w x) (λx _=>w x) w λ_ _=>v) (λp q=>(k.r.r.h q).r.F p) (λp _=>o p) (λ_ p=>k.l.d p) (λp _=>o p) (λp _=>o p) o λp _ _ q=>((k.r.r.e p).u q).f))).s) λh=>open T in have i:h.k21:=(λi=>
  have j:=g.b i;a.y (λk=>(k.d.r.h j).r.f) λk=>have l:k.k17:=λl=>((j.a l).r.v (j.b l)).d.r.f;have m:k.k16 n:=(λm o=>have p:=j.v m;have q:=p.r;O<|have r:o.k9:=λr=>r.d.l.r.s q;have s:o.k11 n:=λs=>s.k (a.b.e (j.t (p.l.z Er)));have t:o.k5:=(λt=>
  O<|(p.l.t t).x rfl);o.u r r (λ_=>s) r (λ_=>s) s (λu v=>have w:=q.v u;(w.l.t (w.r.v v)).d.r.l.F w.l) (λ_ _=>t) (λu=>u.d.l.s q) (λ_ _=>t) (λ_ _=>t) (λ_=>t) λ_ _=>s);have o:k.k14:=λo p=>p.d.l.F (j.b o);k.u l l m (λp q r=>O<|I2 r (q.e ((j.b p).v (j.a p).r))) m (λp q r s _ _ _ t u=>
  have v:=I6 s r;have w:=r.q I1 (s.i v);q.y (λx=>have y:=j.v x;(((y.l.t (p.q I1 (r.i (y.r.t w).s))).t w).u v).s.d.r.d (y.r.t (w.u v))) λx=>have y:x.k1:=λy=>(u.h y).l.f;have z:x.k2:=λz A=>((u.e z).t A).f;have A:x.k5:=λA=>O<|(j.v A).x rfl;x.u y y (λB _=>z B) y (λB _ _ _=>z B) (λ_ _ _ _ _ _ _ _ _ B=>
  (t.t B).f) (λ_=>y) (λ_ _=>A) (λ_ B=>t.F B) (λ_ _=>A) (λ_ _=>A) (λ_=>A) λB _ _ _ _=>z B) (λ_=>l) (λ_=>o) (λp _=>(j.v p).x rfl) (λ_=>o) (λ_=>o) (λ_ p _ q=>have r:=(q.h j).r.h p;(r.P 0 r).f) λp q r=>have s:=j.v p;((s.r.t (q.q I1 (r.i s.r))).d.i s.l).r.f);have j:h.k22 n:=(λj k=>
  have l:=g.b j;a.y (λm=>m.d.r.s l) λm=>open T in have o:m.k17:=(λo=>have p:=l.b o;have q:=l.a o;O<|have r:k.k1:=λr=>((p.a r).d.l.h q).o p;have s:k.k2:=λs t=>(t.h q).d s;have t:k.k5:=λt=>O<|(q.v t).x rfl;k.u r r (λu _=>s u) r (λu _ _ _=>s u) (λ_ _ _ _ u=>
  u.o q) (λ_=>r) (λ_ _=>t) (λu _=>(p.v u).x rfl) (λ_ _=>t) (λ_ _=>t) (λ_=>t) λu _ _ _ _=>s u);have p:m.k16 n:=(λp q=>have r:=l.b p;O<|have s:q.k9:=λs=>s.d.l.r.s r;have t:q.k11 n:=λt=>t.k (a.b.e (l.t ((l.a p).z Er)));have u:q.k6:=(λu v=>
  have w:=r.v u;(w.l.t (w.r.v v)).d.r.F w.l);q.u s s (λ_=>t) s (λ_=>t) t (λv w=>have x:=r.v v;(x.l.t (x.r.v w)).d.r.l.F x.l) u (λv=>v.d.l.s r) u u (λv _ w=>have x:=r.v v;w.k (a.o.e (r.t ((x.l.u x.r).z x.r)))) λ_ _=>t);have q:m.k14:=(λq r=>
  r.d.l.F (l.b q));m.u o o p (λr s t=>s.k (k.o.e ((l.a r).t (((l.b r).t (s.q I1 (t.i (I6 t s)))).z Er)))) p (λr s t u _ _ _ v w=>have x:=I6 u t;have y:=t.q I1 (u.i x);s.y (λz=>have A:=l.b z;have B:=(l.a z).t (r.q I1 (t.i (A.t y).s));have C:k.k1:=(λC=>
  (x.t (y.v (A.v C))).d.l.l.d (B.t (y.u x)));have D:k.k2:=λD E=>E.d (B.t (A.v D));have E:k.k14:=λE F=>O<|((x.t (y.v (A.v E))).v (x.t (y.v (B.v F)))).x rfl;k.u C C (λF _=>D F) C (λF _ _ _=>D F) (λ_ _ _ _ F=>F.d (B.u A)) (λ_=>C) (λ_=>E) (λF G=>
  G.s.d.o (B.t (A.v F))) (λ_=>E) (λ_=>E) (λ_ F _ G=>have J:=G.h (A.t (B.v F));(J.P 0 J).f) λF _ _ _ _=>D F) λz=>have A:z.k1:=λA=>(w.h A).l.f;have B:z.k2:=λB C=>((w.e B).t C).f;have C:z.k5:=λC=>O<|(l.v C).x rfl;z.u A A (λD _=>B D) A (λD _ _ _=>B D) (λ_ _ _ _ _ _ _ _ _ D=>
  (v.t D).f) (λ_=>A) (λ_ _=>C) (λ_ D=>v.F D) (λ_ _=>C) (λ_ _=>C) (λ_=>C) λD _ _ _ _=>B D) (λ_=>o) (λ_=>q) (λr _=>(l.v r).x rfl) (λ_=>q) (λ_=>q) (λ_ r _ s=>have t:=(s.k l).h r;(t.P 0 t).f) λr s t=>have u:=l.v r;have v:=u.l;have w:=u.r.t (s.q I1 (t.i u.r));O<|have x:k.k1:=(λx=>
  (v.t (w.v x)).d.l.l.f);have y:k.k2:=λy z=>z.d (v.t (w.v y));have z:k.k14:=λz A=>O<|((v.t (w.v z)).v A).x rfl;k.u x x (λA _=>y A) x (λA _ _ _=>y A) (λ_ _ _ _ A=>A.d (v.u w)) (λ_=>x) (λ_=>z) (λA B=>B.s.d.o (v.t (w.v A))) (λ_=>z) (λ_=>z) (λ_ A _ B=>
  have C:=B.h (w.t (v.v A));(C.P 0 C).f) λA _ _ _ _=>y A);have k:h.k19:=(λk l m=>have o:=g.b l;a.y (λp=>f ((((e.j (m.t (o.s.z Er))).v I1 R8).t o).t (k.a p)).s) λp=>have q:p.k1:=λq=>(q.d.l.l.h k).F o;have r:p.k2:=λr s=>(s.h k).d (o.v r);have s:p.k5:=(λs=>
  O<|(k.v s).x rfl);p.u q q (λt _=>r t) q (λt _ _ _=>r t) (λ_ _ _ _ t=>(t.h k).F o) (λ_=>q) (λ_ _=>s) (λt u=>(u.s.d.h k).o (o.v t)) (λ_ _=>s) (λ_ _=>s) (λ_=>s) λt _ _ _ _=>r t);h.u i j i (λl m o=>have p:=g.a l;have q:=g.b l;have r:=I3 o m;b.y (λs=>
  I5 (m.j ((p.b s).t (q.t (m.q I1 (o.i (I6 o m))))))) λs=>have t:s.k1:=λt=>(r.h (q.v t)).l.s p;have u:s.k2:=λu v=>((r.e (q.v u)).t v).s p;have v:s.k5:=λv=>O<|(p.v v).x rfl;s.u t t (λw _=>u w) t (λw _ _ _=>u w) (λ_ _ _ _ w=>((r.i q).t w).s p) (λ_=>t) (λ_ _=>v) (λ_ w=>
  ((p.v (s.q I1 (c.i w))).t g).l.d.o p) (λ_ _=>v) (λ_ _=>v) (λ_=>v) λw _ _ _ _=>u w) (λl _=>j l) (λ_ l m o _ _ _ p q=>have r:=I6 o m;have s:=m.q I1 (o.i r);have t:=I3 o m;l.y (λu=>have v:=g.b u;a.y (λw=>have x:m.k10:=λx=>(r.t (s.v (v.v (w.b x)))).d.r.F r;have y:m.k11 n:=(λy=>
  O<|I5 (y.j s.s));have z:m.k7:=λz A=>O<|((r.t z).v (r.t (s.v A))).x rfl;m.u x x x (λA B C=>O<|I2 C (B.e ((w.b A).v (v.t s)))) x y (λA B=>((r.t A).b (r.t (s.v (v.v (w.b B))))).d.l.f) (λA _=>z A) (λA _=>(w.v A).x rfl) (λA _=>z A) (λA _=>z A) z λ_ _=>y) λw=>
  have x:w.k1:=λx=>(t.h (v.v x)).l.f;have y:w.k2:=λy z=>((t.e (v.v y)).t z).f;w.u x x (λz _=>y z) x (λz _ _ _=>y z) (λ_ _ _ _ z=>((t.i v).t z).f) (λ_=>x) (λ_ z A B=>((t.e (v.v z)).t B).F A) (λz A=>(t.h (v.v z)).F A) (λ_ z A=>have B:=t.k (v.v z);(B.P 1 (B.l.g 0).n).F A) (λ_ z A _ _ B=>
  ((t.e (v.v z)).u B).F A) (λz A B=>O<|have C:m.k12:=λC=>O<|(A.v C).x rfl;m.u C C C C C (λD=>O<|I5 (D.j s.s)) (λ_=>C) (λ_=>C) (λD=>B.k (a.a.e (z.t (((A.a D).u (v.t s)).z Er)))) (λ_=>C) (λ_=>C) (λD E=>O<|((r.t D).v (r.t (s.v E))).x rfl) C) λz _ _ _ _=>y z) λu=>
  have v:u.k1:=λv=>(q.h v).l.f;have w:u.k2:=λw x=>((q.e w).t x).f;have x:u.k5:=λx=>O<|(g.v x).x rfl;u.u v v (λy _=>w y) v (λy _ _ _=>w y) (λ_ _ _ _ _ _ _ _ _ y=>(p.t y).f) (λ_=>v) (λ_ _=>x) (λ_ y=>p.F y) (λ_ _=>x) (λ_ _=>x) (λ_=>x) λy _ _ _ _=>w y) (λ_ l=>
  have m:=g.a l;have o:=g.b l;b.y (λp=>((m.b p).t o).r.d.l.f) λp=>have q:p.k1:=λq=>((o.a q).d.l.k m).l.f;have r:p.k2:=λr s=>((s.k m).l.n.P 0 (s.k m)).d (o.v r);have s:p.k5:=λs=>O<|(m.v s).x rfl;p.u q q (λt _=>r t) q (λt _ _ _=>r t) (λ_ _ _ _ t=>
  ((t.k m).l.n.P 0 (t.k m)).F o) (λ_=>q) (λ_ _=>s) (λt _=>(o.v t).x rfl) (λ_ _=>s) (λ_ _=>s) (λ_=>s) λt _ _ _ _=>r t) k (λl _=>(g.v l).x rfl) k k (λl _ m o=>a.y (λp=>((o.k g).P 0 (o.k g)).d ((l.b p).s.z (l.b p).s)) λp=>I4 (p.e l) (m.e g)) λl m _ _ o=>
  have p:=g.b l;a.y (λq=>have r:m.k10:=λr=>(q.b r).d.r.F p;have s:m.k11 n:=λs=>O<|I5 s;have t:m.k7:=λt u=>O<|((p.t t).v (p.t u)).x rfl;m.u r r r (λu v w=>O<|I2 w (v.e ((q.b u).v p))) r s (λu v=>((p.t u).b (q.b v)).d.l.f) (λu _=>t u) (λu _=>
  (q.v u).x rfl) (λu _=>t u) (λu _=>t u) t λ_ _=>s) λq=>have r:q.k1:=λr=>(o.h (p.v r)).l.f;have s:q.k2:=λs t=>((o.e (p.v s)).t t).f;q.u r r (λt _=>s t) r (λt _ _ _=>s t) (λ_ _ _ _ t=>((o.i p).t t).f) (λ_=>r) (λ_ t u v=>((o.e (p.v t)).t v).F u) (λt u=>
  (o.h (p.v t)).F u) (λ_ t u=>have v:=o.k (p.v t);(v.P 1 (v.l.g 0).n).F u) (λ_ t u _ _ v=>((o.e (p.v t)).u v).F u) (λt u v=>O<|have w:m.k12:=λw=>O<|(u.v w).x rfl;m.u w w w w w (λx=>O<|I5 x) (λ_=>w) (λ_=>w) (λx=>v.k (a.a.e (t.t (((u.a x).u p).z Er)))) (λ_=>w) (λ_=>w) (λx y=>
  O<|((p.t x).v (p.t y)).x rfl) w) λt _ _ _ _=>s t) λg=>open T in have h:g.k16 n:=λh i=>b.y (λj=>(j.d.r.k h).r.f) λj=>I5 (i.j (j.q I1 (g.i (I6 j g).s)));have i:g.k19:=λi j k=>b.y (λl=>have m:=i.v l;((m.l.v m.r).d.k j).d m.l) λl=>((i.v (l.q I1 (g.i (I6 l g).s))).t k).x rfl;g.u (λj=>
  b.y (λk=>(k.d.r.h j).r.f) λk=>have l:=k.q I1 (g.i (I6 k g).s);((a.b.e j).e ((Er.z l).z ((Er.z l).z l))).k (R7 (Zt λm=>(m.l.r.P 1 (m.l.r.g 0)).f))) (λj k l=>b.y (λm=>(m.d.r.h j).r.f) λm=>have o:=m.q I1 (g.i (I6 m g).s);((a.b.e j).e ((Er.z o.s).z (Er.z o.s)).s).k (R10 (k.j o) (Zl λp=>
  ((((p.r.P 0 p.r).P 0 p).e ((Er.z o.s).z (Er.z o.s))).t l).f) (Zl λp=>(p.r.P 1 (p.r.g 0)).f))) h (λj k l=>b.y (λm=>(m.d.r.h j).r.f) λm=>have o:=m.q I1 (g.i (I6 m g).s);((a.b.e j).e ((Er.z o).z Er)).k (R11 ((k.i (k.q I1 (l.i (I6 l k))).s).j o) ((Z.l.i o).t (I3 l k)).w (Zl λp=>
  (p.l.P 1 (p.l.g 0)).f))) h (λj _ k l _ _ m=>have o:=I6 l k;have p:=k.q I1 (l.i o);have q:=p.s;b.y (λr=>have s:=b.o.e r;have t:k.k11 n:=λt=>O<|I5 (t.j q);have u:k.k7:=λu v=>O<|((o.t u).v (o.t (p.v v))).x rfl;k.u (λv=>(s.e (((r.a v).t (Er.z q)).z ((r.b v).t ((Er.z q).z q)))).k (R7 (Zt λw=>
  (w.l.r.P 1 (w.l.r.g 0)).f))) (λv w x=>(s.e (((r.a v).t (Er.z q)).z ((r.b v).t (Er.z q)))).k (R10 (w.j q) (Zl λy=>((((y.r.P 0 y.r).P 0 y).e ((Er.z q).s.z (Er.z q).s)).t x).f) (Zl λy=>(y.r.P 1 (y.r.g 0)).f))) (λ_=>t) (λv w x=>(m.t (I3 x w)).F (r.b v)) (λ_=>t) t (λv w=>
  (s.e (((r.a w).t ((p.t v).z Er)).z (r.b w))).k (R9 (Zl λx=>(x.l.P 1 (x.l.l.g 0).n).f))) (λv _=>u v) (λv _=>(r.v v).x rfl) (λv _=>u v) (λv _=>u v) u λ_ _=>t) λr=>I5 (j.j (r.q I1 (g.i (I6 r g).s)))) (λj k=>b.y (λl=>have m:=j.v l;((m.l.v m.r).d.k k).l.d m.l) λl=>
  ((a.b.e k).e ((((l.q I1 (g.i (I6 l g).s)).v j).z Er).z Er)).k (R9 (Zl λm=>(m.l.P 1 (m.l.l.g 0).n).f))) i (λj k=>have l:=(k.z Er).u j;d.y (λm=>a.y (λo=>f ((e.j (m.t (o.z Er))).v I1 (R3 g (g.e k) (Z.r.e k) (Z.r.e k))).s) λo=>f ((e.j m).v I1 (R12 (g.i k.s) o (Zl λp=>
  (p.r.P 1 (p.r.g 0)).d l) ((Z.h j).i k) (Zt λp=>have q:o.k12:=λq=>O<|(j.v q).x rfl;o.u q q q q q (λ_ r _ _ _ _ _ s t=>r.y (λu=>(j.v u).x rfl) λu=>have v:u.k1:=λv=>(t.h v).l.f;have w:u.k2:=λw x=>((t.e w).t x).f;have x:u.k3:=(λx y z=>
  ((s.e x).u z).F y);u.u v v (λy _=>w y) v (λy _ _ _=>w y) (λ_ _ _ _ _ _ _ _ _ y=>(s.t y).f) (λ_=>v) (λ_ y z A=>((t.e y).t A).F z) (λ_ y=>s.F y) (λy _=>x y) (λ_ y z _ _ A=>((t.e y).u A).F z) (λy z _ _=>x y z) λy _ _ _ _=>w y) (λ_=>q) (λ_=>q) (λ_ r=>
  p.l.d r) (λ_=>q) (λ_=>q) (λr s=>((p.l.h s).P 0 (p.l.h s)).F r) q))).s) λm=>b.y (λo=>o.d.r.o j) λo=>have p:=I6 o g;open T in have q:m.k9:=(λq=>have r:=k.v q;a.y (λs=>((s.d.r.h j).h r).r.f) λs=>have t:s.k12:=λt=>O<|(j.v t).x rfl;s.u t t t t t (λ_ u _ _ _ _ _ v w=>
  u.y (λx=>(j.v x).x rfl) λx=>have y:x.k1:=λy=>(w.h y).l.f;have z:x.k2:=λz A=>((w.e z).t A).f;have A:x.k3:=λA B C=>((v.e A).u C).F B;x.u y y (λB _=>z B) y (λB _ _ _=>z B) (λ_ _ _ _ _ _ _ _ _ B=>(v.t B).f) (λ_=>y) (λ_ B C D=>((w.e B).t D).F C) (λ_ B=>
  v.F B) (λB _=>A B) (λ_ B C _ _ D=>((w.e B).u D).F C) (λB C _ _=>A B C) λB _ _ _ _=>z B) (λ_=>t) (λ_=>t) (λu v=>(v.d.h ((j.a u).v r)).r.f) (λ_=>t) (λ_=>t) (λ_ u _ v=>have w:=((v.h j).h r).r.h u;(w.P 0 w).f) t);have r:m.k10:=(λr=>
  have s:=k.v r;a.y (λt=>((t.d.r.h j).k s).r.f) λt=>have u:t.k12:=λu=>O<|(j.v u).x rfl;t.u u u u u u (λ_ v _ _ _ _ _ w x=>v.y (λy=>(j.v y).x rfl) λy=>have z:y.k1:=λz=>(x.h z).l.f;have A:y.k2:=λA B=>((x.e A).t B).f;have B:y.k3:=(λB C D=>
  ((w.e B).u D).F C);y.u z z (λC _=>A C) z (λC _ _ _=>A C) (λ_ _ _ _ _ _ _ _ _ C=>(w.t C).f) (λ_=>z) (λ_ C D E=>((x.e C).t E).F D) (λ_ C=>w.F C) (λC _=>B C) (λ_ C D _ _ E=>((x.e C).u E).F D) (λC D _ _=>B C D) λC _ _ _ _=>A C) (λ_=>u) (λ_=>u) (λv w=>
  (w.d.k ((j.a v).v s)).r.f) (λ_=>u) (λ_=>u) (λ_ v _ w=>have x:=((w.h j).k s).r.h v;(x.P 0 x).f) u);have s:m.k6:=(λs t=>have u:=p.t (k.v t);a.y (λv=>have w:=s.v v;(((w.l.v w.r).d.h j).k (k.v t)).d w.l) λv=>have w:v.k12:=λw=>O<|(j.v w).x rfl;v.u w w w w w (λ_ x _ _ _ _ _ y z=>
  x.y (λA=>(j.v A).x rfl) λA=>have B:A.k1:=λB=>(z.h B).l.f;have C:A.k2:=λC D=>((z.e C).t D).f;have D:A.k3:=λD E F=>((y.e D).u F).F E;A.u B B (λE _=>C E) B (λE _ _ _=>C E) (λ_ _ _ _ _ _ _ _ _ E=>(y.t E).f) (λ_=>B) (λ_ E F G=>((z.e E).t G).F F) (λ_ E=>
  y.F E) (λE _=>D E) (λ_ E F _ _ G=>((z.e E).u G).F F) (λE F _ _=>D E F) λE _ _ _ _=>C E) (λ_=>w) (λ_=>w) (λx y=>I5 (m.j (k.t (p.v (u.u (s.t ((((s.v y).u (j.a x)).u p).t u))))))) (λ_=>w) (λ_=>w) (λ_ x=>O<|(s.v x).x rfl) w);m.u q q r q r (λ_ _ t u _ _ _ _ v _=>
  have w:=I6 u t;have x:=t.q I1 (u.i w);have y:=x.s;open T in have z:t.k11 n:=λz=>O<|I5 (z.j x.s);have A:t.k7:=λA B=>O<|((w.t A).v (w.t (x.v B))).x rfl;t.u (λB=>((a.o.e B).e ((Er.z y).z ((Er.z y).z y))).k (R7 (Zt λC=>(C.l.r.P 1 (C.l.r.g 0)).f))) (λB C D=>
  ((a.o.e B).e ((Er.z y).s.z (Er.z y).s).s).k (R10 (C.j y) (Zl λE=>((((E.r.P 0 E.r).P 0 E).e ((Er.z y).s.z (Er.z y).s)).t D).f) (Zl λE=>(E.r.P 1 (E.r.g 0)).f))) (λ_=>z) (λB C D=>((a.o.e B).e ((Er.z y).z Er)).k (R11 ((C.i (C.q I1 (D.i (I6 D C))).s).j x.s) ((Z.l.e x).t (I3 D C)).w (Zl λE=>
  (E.l.P 1 (E.l.g 0)).f))) (λ_=>z) z (λB C=>((a.o.e C).e (((x.t B).z Er).z Er)).k (R9 (Zl λD=>(D.l.P 1 (D.l.l.g 0).n).f))) (λB _=>A B) (λB=>a.y (λC=>(B.v C).x rfl) λC=>have D:C.k12:=λD=>O<|(j.v D).x rfl;C.u D D D D D (λ_ E _ _ _ _ _ F G=>
  E.y (λJ=>(j.v J).x rfl) λJ=>have K:J.k1:=λK=>(G.h K).l.f;have L:J.k2:=λL M=>((G.e L).t M).f;have M:J.k3:=λM N P=>((F.e M).u P).F N;J.u K K (λN _=>L N) K (λN _ _ _=>L N) (λ_ _ _ _ _ _ _ _ _ N=>(F.t N).f) (λ_=>K) (λ_ N P Q=>((G.e N).t Q).F P) (λ_ N=>
  F.F N) (λN _=>M N) (λ_ N P _ _ Q=>((G.e N).u Q).F P) (λN P _ _=>M N P) λN _ _ _ _=>L N) (λ_=>D) (λ_=>D) (λE F=>I5 (m.j (k.u ((B.t (((B.v F).u (j.a E)).u p)).t p)))) (λ_=>D) (λ_=>D) (λ_ E _ F=>have G:=x.t (B.a E);((((v.P 0 v).e (G.z G)).t F).h j).F k) D) (λB _=>A B) (λB _=>A B) A λ_ _=>z) (λt u=>
  a.y (λv=>have w:=t.v v;(((w.l.v w.r).d.h j).k (k.v u)).l.d w.l) λv=>have w:v.k12:=λw=>O<|(j.v w).x rfl;v.u w w w w w (λ_ x _ _ _ _ _ y z=>x.y (λA=>(j.v A).x rfl) λA=>have B:A.k1:=λB=>(z.h B).l.f;have C:A.k2:=λC D=>((z.e C).t D).f;have D:A.k3:=(λD E F=>
  ((y.e D).u F).F E);A.u B B (λE _=>C E) B (λE _ _ _=>C E) (λ_ _ _ _ _ _ _ _ _ E=>(y.t E).f) (λ_=>B) (λ_ E F G=>((z.e E).t G).F F) (λ_ E=>y.F E) (λE _=>D E) (λ_ E F _ _ G=>((z.e E).u G).F F) (λE F _ _=>D E F) λE _ _ _ _=>C E) (λ_=>w) (λ_=>w) (λx y=>
  ((((t.v y).u (j.a x)).u p).t (p.t (k.v u))).l.d.r.l.f) (λ_=>w) (λ_=>w) (λ_ x=>O<|(t.v x).x rfl) w) s (λt=>have u:=k.v t;a.y (λv=>(v.d.r.h j).o u) λv=>have w:v.k12:=λw=>O<|(j.v w).x rfl;v.u w w w w w (λ_ x _ _ _ _ _ y z=>x.y (λA=>
  (j.v A).x rfl) λA=>have B:A.k1:=λB=>(z.h B).l.f;have C:A.k2:=λC D=>((z.e C).t D).f;have D:A.k3:=λD E F=>((y.e D).u F).F E;A.u B B (λE _=>C E) B (λE _ _ _=>C E) (λ_ _ _ _ _ _ _ _ _ E=>(y.t E).f) (λ_=>B) (λ_ E F G=>((z.e E).t G).F F) (λ_ E=>
  y.F E) (λE _=>D E) (λ_ E F _ _ G=>((z.e E).u G).F F) (λE F _ _=>D E F) λE _ _ _ _=>C E) (λ_=>w) (λ_=>w) (λx y=>y.d.o ((j.a x).v u)) (λ_=>w) (λ_=>w) (λ_ x _ y=>have z:=((y.h j).h u).h x;(z.P 0 z).f) w) s s (λt u _ v=>a.y (λw=>have x:=t.v w;f ((x.l.v x.r).u ((e.j (u.t (x.r.z Er))).v I1 R8))) λw=>
  have x:w.k12:=λx=>O<|(j.v x).x rfl;w.u x x x x x (λ_ _ _ _ y=>(((v.P 1 (v.z.l.g 0)).e l).t y).d t) (λ_=>x) (λ_=>x) (λy z=>I5 (m.j (k.u ((t.t (((t.v z).u (j.a y)).u p)).t p)))) (λ_=>x) (λ_=>x) (λ_ y=>O<|(t.v y).x rfl) x) λt _ _ u=>
  a.y (λv=>((u.k v).h j).d (k.v t)) λv=>have w:v.k12:=λw=>O<|(j.v w).x rfl;v.u w w w w w (λ_ x _ _ _ _ _ y z=>x.y (λA=>(j.v A).x rfl) λA=>have B:A.k1:=λB=>(z.h B).l.f;have C:A.k2:=λC D=>((z.e C).t D).f;have D:A.k3:=λD E F=>((y.e D).u F).F E;A.u B B (λE _=>C E) B (λE _ _ _=>C E) (λ_ _ _ _ _ _ _ _ _ E=>
  (y.t E).f) (λ_=>B) (λ_ E F G=>((z.e E).t G).F F) (λ_ E=>y.F E) (λE _=>D E) (λ_ E F _ _ G=>((z.e E).u G).F F) (λE F _ _=>D E F) λE _ _ _ _=>C E) (λ_=>w) (λ_=>w) (λx y=>I5 (m.j (k.t ((j.a x).u y)))) (λ_=>w) (λ_=>w) (λ_ x _ y=>((((u.h x).P 0 (u.h x)).t y).h j).d (k.v t)) w) i i (λj k l=>
  b.y (λm=>have o:=j.b m;have p:=j.a m;(((j.v (b.q I1 ((l.i (o.v p)).j o))).u o).t p).s.d.l.d p) λm=>((j.v (m.q I1 (g.i (I6 m g).s))).t k).x rfl) λj _ k l=>b.y (λm=>(l.k m).d j) λm=>I5 (k.j (m.q I1 (g.i (I6 m g).s)))
theorem Y(n:Nat):E (g 1) (g 2)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 1) (gen 2)))⟩
end submission
theorem submission:Goal:=submission.goal
