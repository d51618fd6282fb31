/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  ⟨⟨⟨x,z⟩,⟨x,y⟩⟩,x⟩ · x → z
  ⟨⟨z,⟨x,y⟩⟩,x⟩ · x → w  if x · w ⇒ z  when |w| < |⟨⟨z,⟨x,y⟩⟩,x⟩|
  ⟨⟨⟨x,z⟩,y⟩,x⟩ · x → z  if x · w ⇒ y  when |w| < |⟨⟨⟨x,z⟩,y⟩,x⟩|
  ⟨⟨z,y⟩,x⟩ · x → w  if x · u ⇒ y, x · w ⇒ z  when |u| < |⟨⟨z,y⟩,x⟩|, |w| < |⟨⟨z,y⟩,x⟩|
  ⟨y,⟨x,x⟩⟩ · ⟨x,x⟩ → ⟨⟨x,x⟩,y⟩  if y · x ⇒ x, ⟨x,x⟩ · y ⇝ ⟨⟨x,x⟩,y⟩  when |⟨⟨x,x⟩,y⟩| ≤ |⟨y,⟨x,x⟩⟩|
x = y fails at x = g0, y = g1. Below, trees and products are mirrored. -/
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
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p a (p (p x a) (p o a)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},E b (p a (p (p x a) y))→K C o a y→Lt o (p a (p (p x a) y))→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},E b (p a (p x (p o a)))→K C y a x→Lt y (p a (p x (p o a)))→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},let B:=p a (p x y);E b B→K C z a x→K C o a y→Lt z B→Lt o B→C
abbrev C4(K:Rel)(a b o:T):=∀{x y},let B:=p y (p x x);E a (p x x)→E b (p (p x x) y)→E o B→K C x y x→K True y (p x x) B→Le B (p (p x x) y)→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).r.r.l) (λc d e=>I d.a) (λc d e=>I (b.e c).r.r.l) (λc d e f g=>I e.a) (λc d e f g h=>I (g.o.e e.s))⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p (p x a) y))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p x y))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x},E b (p a (p x (p o a)))→P
abbrev A.k4(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p a (p x y))→A n C o a y→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p x y))→Lt o (p a (p x y))→P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x},A n C o a x→P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p a (p x y))→A n C z a x→P
def R0:F a (p a (p (p b a) (p o a))) o:=λ_ Y I _ _ _ _=>I Er
def R1:A n0 C x a o→Lt x (p a (p (p b a) o))→F a (p a (p (p b a) o)) x:=λa b _ Y _ I _ _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R2:A n0 C x a b→Lt x (p a (p b (p o a)))→F a (p a (p b (p o a))) o:=λa b _ Y _ _ I _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R3:let B:=p a (p b o);A n0 C y a b→A n1 C x a o→Lt y B→Lt x B→F a B x:=λa b c d _ Y _ _ _ I _=>I Er (Y (c.q Z.l) a.2.1) (Y (d.q Z.l) b.2.1) c d
def R4:let B:=p b (p a a);A n0 C a b a→A n1 True b (p a a) B→Le B (p (p a a) b)→F (p a a) (p (p a a) b) B:=λa b c _ Y _ _ _ _ I=>I Er Er Er (Y (Z.l.l.w.q Z.r) a.2.1) (Y (Z.r.q Z.l) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Le o b
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>b.o c;a.d c c c c λd e=>(b.h e).F d
def L1:S1 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:a.k2:=λc=>(b.k c).r.l.f;have d:a.k3:=λd e=>((b.e d).t e).f;a.d c (λe _=>d e) c (λe _ _ _=>d e) λ_ e f _ _ g=>((b.e e).u g).F f
def L2(I0:S0 n)(I1:S1 n)(I2:U n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>have e:b.k2:=λe=>O<|c (d.b e).r.l;have f:b.k4 n:=λf g=>((I1 g).i (d.b f).r).r.f;b.d e f e (λg _=>f g) λg h _ i=>O<|have j:i.k1:=λj=>((d.b h).t j).l.s.d.r.o g;i.u j j j j λk l=>have m:=((d.b h).t l).l;(((g.v m.r).u m.l).s.d.l.h k).F m.l;
 have A1:Ag n C1:=λa b c=>λd e _=>have f:b.k2:=λf=>(I1 e).s (d.b f).r;have g:b.k5 n:=(λg=>O<|have h:e.k1:=λh=>O<|have i:g.k1:=λi=>O<|c (h.a i);g.u i i i i λj k=>O<|c ((h.a k).u j);e.u h h h h λi j=>O<|have k:g.k1:=λk=>O<|c (i.t (j.a k));g.u k k k k λl m=>
  O<|c (i.t ((j.a m).u l)));b.d f (λ_=>g) f (λ_ _=>g) λh i _ j=>O<|have k:j.k1:=λk=>((d.b i).t k).l.s.d.r.o h;j.u k k k k λl m=>have o:=((d.b i).t m).l;(((h.v o.r).u o.l).s.d.l.h l).F o.l;
 have A2:Ag n C2:=λa b c=>λd e _=>have f:b.k2:=λf=>O<|c (d.b f).r.l;have g:b.k4 n:=λg h=>((I1 h).i (d.b g).r).r.f;b.d f g f (λh _=>g h) λh i _ j=>have k:=d.b i;O<|have l:e.k6:=λl=>((h.a l).v (h.b l)).d.l.r.f;e.u l l (λm=>((h.a m).v (h.b m)).d.r.r.f) (λm _ o=>
  have p:=h.v m;have q:=p.l;O<|have r:j.k1:=λr=>o.k (a.a.e (h.t ((k.t r).l.s.z q)));j.u r r r r λ_ s t=>((((q.v p.r).a (q.v t)).d.i (k.t s).r).r.h h).o p.r) λ_ m o=>have p:=h.v m;have q:=p.l;O<|have r:j.k1:=λr=>((o.v (k.t r).l).t q).l.s.d.o (p.r.v q);j.u r r r r λs t=>
  ((q.v (p.r.t (o.a (k.t t).l))).u (q.a s)).s.d.l.f;
 have A3:Ag n C3:=λa b c=>λd e f=>O<|have g:b.k5 n:=(λg=>O<|have h:e.k2:=λh=>O<|have i:f.k1:=λi=>O<|have j:g.k1:=λj=>O<|c ((h.a i).v (h.a j));g.u j j j j λk l=>O<|c (((h.a i).v (h.a l)).u k);f.u i i i i λj k l=>(((e.q I2 (f.i (j.u (h.a k)))).d.h l).i (h.b k)).r.l.f;have i:e.k4 n:=(λi j=>
  O<|have k:f.k1:=λk=>O<|have l:g.k1:=λl=>O<|c ((i.a k).v (i.a l));g.u l l l l λm o=>O<|c (((i.a k).v (i.a o)).u m);f.u k k k k λl m o=>((I0 j).k ((e.q I2 (f.i (l.u (i.a m)))).t o)).F (i.a m));e.u h i h (λj _=>i j) λj k l=>O<|have m:f.k2:=(λm=>
  (((e.q I2 (f.i (j.t (k.a m)).s)).s.d.h l).k (k.b m)).l.f);have o:f.k4 n:=λo p=>((I0 p).k ((e.q I2 (f.i (j.t (k.a o)).s)).v l)).d (k.a o);f.u m o m (λp _=>o p) λp q=>O<|have r:g.k1:=λr=>O<|c (p.t ((k.a q).v (k.a r)));g.u r r r r λs t=>
  have u:=(k.a q).l.v (k.a t).l;O<|c (p.t ((u.z u).u s)));b.d (A0 b a (c ·.s)) (λ_=>g) (A2 b a (c ·.s)) (λ_ _=>g) λh i _ j k _=>have l:j.k2:=λl=>((I1 f).k ((d.b i).t l).r).F h;have m:j.k5 n:=λm=>m.k k.b;j.u l (λ_=>m) l (λ_ _=>m) λo p q=>
  have r:=((d.b i).t p).r;have s:=o.v q;(r.t (s.l.v s.r)).d.l.d (s.l.u r);
 have A4:Ag n C4:=λa b c=>λd e f=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) λg h i=>O<|c (f.t (((e.b h).z (d.v g)).u i));
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
theorem all (n:Nat):S0 n∧S1 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n I.1 I.2.1 I.2.2;⟨J0,J1,J2⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o b x→A n True a b y→A n True x y z→A n True b z u→A n True b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2;λa b c d e=>Eb λf=>open T in a.y (λg=>b.y (λh=>c.y (λi=>
  d.y (λj=>f ((e.j (j.t (Er.z (i.t (g.z h))))).v I2 R0).s) λj=>have k:j.k1:=λk=>(i.a k).s.d.s g;j.u k k k k λl m=>have o:=g.v (i.a m);((l.v o.r).u o.l).s.d.l.F o.l) λi=>open T in have j:i.k6:=λj=>(h.b j).d.l.r.s g;i.u j j (λk=>(h.b k).d.r.r.s g) (λk l m=>
  have o:=h.b k;O<|have p:m.k2:=λp=>(o.b (g.b p)).d.l.f;m.u p (λq r _=>have s:=o.a (g.b q);have t:l.k1:=λt=>(I0 r).s ((l.q I2 (m.i ((g.a q).v (g.a t)))).v s);l.u t t t t λ_ u v=>((s.a v).d.h ((g.b u).v o)).o s) p (λq r s=>have t:=g.a q;have u:=o.v (g.b q);O<|have v:l.k1:=(λv=>
  have w:=l.q I2 (m.i (t.v (g.a v)));have x:=o.t (Er.z w.s);d.y (λy=>f ((h.a k).t (g.t ((t.z x).u (((e.i x).j (y.t (x.z Er))).v I2 (R4 ((s.i w.s).e (w.t u.r).s) (((a.i t).j x).e (g.t (t.z x))) (Zl λz=>(z.G.b.C Z).l.f))))))) λy=>have z:y.k1:=(λz=>
  O<|have A:s.k1:=λA=>((o.v ((t.t z).a (t.t A))).u w).s.d.l.f;s.u A A A A λB C=>(o.a ((t.t z).a (t.t C))).s.d.o (w.t B));y.u z z z z λA B C=>O<|have D:r.k1:=λD=>((C.v (y.q I2 (r.i (A.t ((t.t B).a (t.t D))).s))).u u.l).s.d.r.l.F (o.a A);r.u D D D D λ_ E F=>
  (u.l.t F).d.r.l.F ((o.a A).t ((t.t B).a (t.t E)).l));l.u v v v v λ_ w x=>x.d.l.o ((g.b w).v o)) λ_ q r=>r.d.l.s ((g.b q).v o)) λk l _ m=>((g.v (a.q I2 ((m.i (g.a k).s).j (h.b l).s))).u (g.a k)).s.d.l.f) λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (g.z Er))))).v I2 (R1 h (Z.l.t (I0 h)).w)).s) λj=>
  have k:j.k1:=λk=>(i.a k).s.d.s g;j.u k k k k λl m=>have o:=g.v (i.a m);((l.v o.r).u o.l).s.d.l.F o.l) λi=>((I1 h).t (I0 i)).s g) λg=>b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (Er.z h))))).v I2 (R2 g (Z.l.t (I0 g)).w)).s) λj=>
  have k:j.k1:=(λk=>have l:=i.a k;O<|have m:g.k2:=λm=>m.d.r.r.l.d l;have o:g.k3:=λo p=>p.d (l.t o);g.u m (λp _=>o p) m (λp _ _ _=>o p) λ_ p q r s _=>have t:=p.a (l.v q);have u:r.k6:=λu=>(t.t u).r.d.l.r.f;r.u u u (λv=>(t.t v).r.d.r.l.f) (λ_ _ v=>
  v.k s.b) λv w x=>(v.a x).d.o ((t.t w).r.v v));j.u k k k k λl m _ o p _=>have q:=i.b m;have r:o.k6:=λr=>have s:=h.v (q.t r);(s.l.t (l.a s.r)).d.r.F s.l;o.u r r (λs=>have t:=h.v (q.t s);(t.l.t (l.b t.r)).d.l.F t.l) (λ_ _ s=>s.k p.b) λs t u=>
  ((s.a u).d.h ((h.b (q.t t)).v l)).o s) λi=>open T in have j:g.k2:=(λj=>O<|have k:i.k2:=λk=>have l:=h.v k;((j.b l.r).r.u l.l).s.d.l.F l.l;have l:i.k4 n:=λl m=>((I1 m).i (j.b (h.b l))).r.l.f;i.u k l k (λm _=>l m) λm o p q=>have r:=h.b o;have s:=d.j (p.t (r.s.z Er));have t:=q.j r.s;O<|have u:q.k1:=(λu=>
  ((m.v (g.q I2 ((q.i (j.a (r.t u)).s).j r.s))).u (s.v I2 (R3 t t Z.r.l.w Z.r.l.w))).s.d.l.F (s.v I2 (R3 t t Z.r.l.w Z.r.l.w)));q.u u u u u λv w x=>have y:=j.v (r.t w);((((s.v I2 (R3 t t Z.r.l.w Z.r.l.w)).t v).a ((s.v I2 (R3 t t Z.r.l.w Z.r.l.w)).t x)).d.i y.r).r.r.o y.l);g.u j (λk l _=>
  have m:i.k7 n:=λm o=>((I0 l).u (I1 o)).F (k.a (h.b m));i.u (λo=>have p:=h.a o;have q:=k.v (h.b o);have r:l.k6:=λr=>(p.t (q.l.b r)).d.l.r.F p;l.u r r (λs=>(p.t (q.l.b s)).d.r.l.d (q.r.r.u p)) (λs _ t=>t.k (a.a.e (q.l.t (((q.l.a s).u q.r.r).z Er)))) λs t u=>
  ((p.t s).a (p.t (q.r.r.v u))).d.o ((q.l.b t).v s)) (λo p=>have q:=k.v (h.b o);((I1 p).i q.r).l.r.s q.l) m m λo p q r=>have s:=h.b p;have t:=d.j (q.t (s.s.z Er));have u:=r.j s.s;O<|have v:r.k1:=λv=>((o.v (g.q I2 ((r.i (k.a (s.t v)).s).j s.s))).u (t.v I2 (R3 u u Z.r.l.w Z.r.l.w))).s.d.l.F (t.v I2 (R3 u u Z.r.l.w Z.r.l.w));r.u v v v v λw x y=>
  have z:=k.v (s.t x);((((t.v I2 (R3 u u Z.r.l.w Z.r.l.w)).t w).a ((t.v I2 (R3 u u Z.r.l.w Z.r.l.w)).t y)).d.i z.r).l.r.o z.l) j (λk l m=>open T in O<|have o:i.k7 n:=λo p=>((I0 m).u (I1 p)).F (k.a (h.b o));i.u (λp=>have q:=h.a p;have r:=k.v (h.b p);have s:m.k6:=(λs=>
  (q.t (r.l.b s)).d.l.r.F q);m.u s s (λt=>(q.t (r.l.b t)).d.r.l.d (r.r.r.u q)) (λt _ u=>u.k (a.a.e (r.l.t (((r.l.a t).u r.r.r).z Er)))) λt u v=>((q.t t).a (q.t (r.r.r.v v))).d.o ((r.l.b u).v t)) (λp q _=>have r:=h.a p;have s:=k.v (h.b p);have t:m.k6:=(λt=>
  (r.t (s.l.b t)).d.l.r.F r);m.u t t (λu=>(r.t (s.l.b u)).d.r.r.F r) (λu _ v=>have w:=s.l.v u;have x:=r.t w.r;O<|have y:l.k1:=(λy=>O<|have z:v.k2:=λz=>(x.b (r.t z)).d.r.l.f;have A:v.k4 n:=λA B=>((((((I1 q).j (I0 B).G).E (w.r.z Er)).A.e (s.r.s.z Er)).a.C ((l.q I2 (m.i (w.l.v (s.l.a y)))).u (x.a (r.t A))).d).x.a.C Z).r.f;v.u z A z (λB _=>A B) λ_ B C=>
  C.d.l.F (x.b (r.t B)));l.u y y y y λ_ z A=>(((I1 q).i s.r).l.h A).F (s.l.b z)) λ_ u v=>(((I1 q).i s.r).r.h v).F (s.l.b u)) o o λp q r s=>have t:=h.b q;have u:=d.j (r.t (t.s.z Er));have v:=s.j t.s;O<|have w:s.k1:=λw=>((p.v (g.q I2 ((s.i (k.a (t.t w)).s).j t.s))).u (u.v I2 (R3 v v Z.r.l.w Z.r.l.w))).s.d.l.F (u.v I2 (R3 v v Z.r.l.w Z.r.l.w));s.u w w w w λx y z=>
  have A:=k.b (t.t y);(A.t ((((u.v I2 (R3 v v Z.r.l.w Z.r.l.w)).t x).a ((u.v I2 (R3 v v Z.r.l.w Z.r.l.w)).t z)).v (((u.v I2 (R3 v v Z.r.l.w Z.r.l.w)).t x).b ((u.v I2 (R3 v v Z.r.l.w Z.r.l.w)).t z)))).l.d.o ((((u.v I2 (R3 v v Z.r.l.w Z.r.l.w)).t x).a ((u.v I2 (R3 v v Z.r.l.w Z.r.l.w)).t z)).u A)) λk l m=>
  O<|have o:i.k6:=λo=>((l.a (h.b o)).r.d.k m).l.f;have p:i.k7 n:=λp q=>have r:=l.a (h.b p);O<|have s:q.k2:=λs=>((m.b s).r.d.l.i r).l.f;have t:q.k4 n:=λt u=>u.k (a.b.e (l.t (r.z (m.a t))));q.u s t s (λu _=>t u) λ_ u v=>((r.t v).l.d.i (m.b u)).l.f;i.u o o p p λq r _ s=>
  have t:=m.a q;have u:=(m.b q).u t;((((m.v (g.q I2 ((s.i ((k.t u).t t).s).j (h.b r).s))).u t).u u).l.s.d.i u).l.f) λh=>open T in c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z i))).v I2 (R3 g h (Z.l.t (I0 g)).w (Z.l.t (I0 h)).w)).s) λj=>have k:j.k6:=(λk=>
  ((I1 h).h (i.b k)).r.f);have l:j.k7 n:=(λl m=>have o:=i.a l;O<|have p:g.k2:=λp=>p.d.r.r.l.d o;have q:g.k3:=λq r=>r.d (o.t q);g.u p (λr _=>q r) p (λr _ _ _=>q r) λr s t=>have u:=s.a (o.v t);O<|have v:m.k6:=λv=>((u.t (s.b v)).l.d.r.i (s.a v)).l.f;m.u v v (λw=>
  ((u.t (s.b w)).r.d.r.i (s.a w)).l.f) (λw _ _ _ x=>x.d ((g.q I2 (m.i (r.t (s.a w)).s)).v (o.t w))) λ_ w x=>((I1 h).h (i.b l)).d (x.t (((u.t (s.b w)).s.z ((s.a w).v u)).u s)));j.u k k l l λm o _ p=>O<|have q:h.k6:=λq=>((m.a q).v (m.b q)).d.l.r.f;h.u q q (λr=>
  ((m.a r).v (m.b r)).d.r.r.f) (λr _ s=>(((I0 p).e (m.a r)).t (I0 s)).d (i.b o)) λr s t=>have u:=m.v s;have v:=u.l;((t.v (h.q I2 ((p.i (v.u r)).j ((i.b o).v (t.t ((u.r.s.z v.s).u m)))))).t v).l.s.d.o (u.r.v v)) λi=>have j:g.k1:=(λj=>O<|have k:h.k1:=(λk=>
  (I0 i).d (g.q I2 (h.i (j.a k).s)));h.u k k k k λl m=>(I0 i).d (g.q I2 (h.i (l.u (j.a m)))));g.u j j j j λ_ k l=>((((((I1 h).j (I0 i).G).E (k.z Er)).A.x.a.e (l.z Er)).b.C Z).C Z).r.f
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0))))))),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
