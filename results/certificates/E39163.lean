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
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p a (p (p x a) (p o a)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},let B:=p a (p (p x a) y);E b B→K C o a y→Lt o B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},let B:=p a (p x (p o a));E b B→K C y a x→Lt y B→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},let B:=p a (p x y);E b B→K C z a x→K C o a y→Lt z B→Lt o B→C
abbrev C4(K:Rel)(a b o:T):=∀{x y},let B:=p x x;let H:=p B y;let I:=p y B;E a B→E b H→E o I→K C x y x→K True y B I→Le I H→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C⟩
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).r.r.l) (λc d e=>I d.a) (λc d e=>I (b.e c).r.r.l) (λc d e f g=>I e.a) (λc d e f g h=>I (g.o.e e.s))⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p (p x a) y))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p x y))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x},E b (p a (p x (p o a)))→P
abbrev A.k4(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p a (p x y))→A n C o a y→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},let B:=p a (p x y);E b B→Lt o B→P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x},A n C o a x→P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p a (p x y))→A n C z a x→P
def R0:F a (p a (p (p b a) (p o a))) o:=λ_ Y I _ _ _ _=>I Er
def R1:let B:=p a (p (p b a) o);A n0 C x a o→Lt x B→F a B x:=λa b _ Y _ I _ _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R2:let B:=p a (p b (p o a));A n0 C x a b→Lt x B→F a B o:=λa b _ Y _ _ I _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R3:let B:=p a (p b o);A n0 C y a b→A n1 C x a o→Lt y B→Lt x B→F a B x:=λa b c d _ Y _ _ _ I _=>I Er (Y (c.q Z.l) a.2.1) (Y (d.q Z.l) b.2.1) c d
def R4:let B:=p a a;let H:=p b B;let I:=p B b;A n0 C a b a→A n1 True b B H→Le H I→F B I H:=λa b c _ Y _ _ _ _ I=>I Er Er Er (Y (Z.l.l.w.q Z.r) a.2.1) (Y (Z.r.q Z.l) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Le o b
def S3 n:=∀⦃a b o x y⦄,A n C a b o→A n C x b y→E a x
def S4 n:=∀⦃a b o x⦄,A n C (p a b) (p o b) x→E a x
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>b.o c;a.d c c c c λd e=>(b.h e).F d
def L1:S1 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:a.k2:=λc=>(b.k c).r.l.f;have d:a.k3:=λd e=>((b.e d).t e).f;a.d c (λe _=>d e) c (λe _ _ _=>d e) λ_ e f _ _ g=>((b.e e).u g).F f
def L2(I1:S1 n)(I2:U n)(I3:S3 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>have e:b.k2:=λe=>O<|c (d.b e).r.l;have f:b.k4 n:=λf g=>((I1 g).i (d.b f).r).r.f;b.d e f e (λg _=>f g) λg h _ i=>O<|have j:i.k1:=λj=>((d.b h).t j).l.s.d.r.o g;i.u j j j j λk l=>have m:=((d.b h).t l).l;(((g.v m.r).u m.l).s.d.l.h k).F m.l;
 have A1:Ag n C1:=λa b c=>λd e _=>have f:b.k2:=λf=>(I1 e).s (d.b f).r;have g:b.k5 n:=λg=>O<|c (I3 e g);b.d f (λ_=>g) f (λ_ _=>g) λh i _ j=>O<|have k:j.k1:=λk=>((d.b i).t k).l.s.d.r.o h;j.u k k k k λl m=>have o:=((d.b i).t m).l;(((h.v o.r).u o.l).s.d.l.h l).F o.l;
 have A2:Ag n C2:=λa b c=>λd e _=>have f:b.k2:=λf=>O<|c (d.b f).r.l;have g:b.k4 n:=λg h=>((I1 h).i (d.b g).r).r.f;b.d f g f (λh _=>g h) λh i _ j=>have k:=d.b i;O<|have l:e.k6:=λl=>((h.a l).v (h.b l)).d.l.r.f;e.u l l (λm=>((h.a m).v (h.b m)).d.r.r.f) (λm o p=>
  have q:=h.v m;have r:=q.l;O<|have s:j.k1:=λs=>o.k (a.a.e (h.t (((I3 o p).t (k.t s).l).s.z r)));j.u s s s s λ_ t u=>((((r.v q.r).a (r.v u)).d.i (k.t t).r).r.h h).o q.r) λ_ m o=>have p:=h.v m;have q:=p.l;O<|have r:j.k1:=λr=>((o.v (k.t r).l).t q).l.s.d.o (p.r.v q);j.u r r r r λs t=>
  ((q.v (p.r.t (o.a (k.t t).l))).u (q.a s)).s.d.l.f;
 have A3:Ag n C3:=λa b c=>λd e f=>have g:=e.q I2 (f.i (I3 e f).s);O<|have h:b.k5 n:=λh=>O<|c ((I3 e f).v (I3 e h));b.d (A0 b a (c ·.s)) (λ_=>h) (A2 b a (c ·.s)) (λ_ _=>h) λ_ i _ j k _=>have l:=d.b i;have m:j.k6:=λm=>(g.t (l.t m).r).d.l.r.F (l.t m).l;j.u m m (λo=>
  (g.t (l.t o).r).d.r.l.F (l.t o).l) (λ_ _ o=>o.k k.b) λo p q=>(o.a q).d.o ((l.t p).r.v (g.v (l.t p).l));
 have A4:Ag n C4:=λa b c=>λd e f=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) λg h i=>O<|c (f.t (((e.b h).z (d.v g)).u i));
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
def L3:S3 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>have d:a.k1:=λd=>O<|have e:b.k1:=λe=>O<|c (d.a e);b.d e e e e λf g=>O<|c ((d.a g).u f);a.d d d d d λe f=>O<|have g:b.k1:=λg=>O<|c (e.t (f.a g));b.d g g g g λh i=>O<|c (e.t ((f.a i).u h))
def L4(I3:S3 n):S4 (succ n):=λ_ _ _ _=>λa=>Eb λb=>have c:a.k6:=λc=>c.r.d.l.r.r.f;a.d c c (λd=>d.r.d.r.r.r.f) (λ_ d e=>O<|have f:d.k1:=λf=>O<|b (f.l.t (I3 d e));d.u f f f f λg h=>O<|b (h.l.u ((I3 d e).v g))) λd e _ f=>f.k (a.a.e (d.l.z e.r))
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n∧S4 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n I.2.1 I.2.2.1 I.2.2.2.1;have J3:=@L3 n;have J4:=@L4 n I.2.2.2.1;⟨J0,J1,J2,J3,J4⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o b x→A n True a b y→A n True x y z→A n True b z u→A n True b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2;λa b c d e=>
  Eb λf=>a.y (λg=>open T in b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (g.z h))))).v I2 R0).s) λj=>have k:j.k1:=λk=>(i.a k).s.d.s g;j.u k k k k λl m=>have o:=g.v (i.a m);((l.v o.r).u o.l).s.d.l.F o.l) λi=>have j:=I4 ((i.i g).j h);have k:i.k6:=(λk=>
  (h.b k).d.l.r.s g);i.u k k (λl=>(h.b l).d.r.r.s g) (λl m o=>have p:=I3 m o;have q:=m.q I2 (o.i p.s);have r:=h.b l;have s:=r.t (Er.z q.s);O<|have t:m.k2:=λt=>(q.t (r.b (g.b t))).d.l.f;m.u t (λu v=>(I0 v).s (r.a (g.b u))) t (λu v w=>d.y (λx=>
  f ((h.a l).t (g.t ((j.z s).u (((e.i s).j (x.t (s.z Er))).v I2 (R4 (((v.i (I3 v w)).j p).e (r.a (g.b u)).s) (((a.i j).j s).e (g.t (j.z s))) (Zl λy=>(y.G.b.C Z).l.f))))))) λx=>((r.v (I3 x (v.j p))).t (I3 v w)).s.d.l.f) λ_ u v=>v.d.l.o ((g.b u).v r)) λl m o=>
  (j.t o).d.l.d ((h.b m).v ((g.b l).u (g.a l)))) λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (g.z Er))))).v I2 (R1 h (Z.l.t (I0 h)).w)).s) λj=>have k:j.k1:=λk=>(i.a k).s.d.s g;j.u k k k k λl m=>have o:=g.v (i.a m);((l.v o.r).u o.l).s.d.l.F o.l) λi=>
  ((I1 h).t (I0 i)).s g) λg=>b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (Er.z h))))).v I2 (R2 g (Z.l.t (I0 g)).w)).s) λj=>have k:j.k1:=(λk=>have l:=i.a k;O<|have m:g.k2:=λm=>m.d.r.r.l.d l;have o:g.k3:=λo p=>p.d (l.t o);g.u m (λp _=>o p) m (λp _ _ _=>o p) λ_ p q r s _=>
  have t:=p.a (l.v q);have u:r.k6:=λu=>(t.t u).r.d.l.r.f;r.u u u (λv=>(t.t v).r.d.r.l.f) (λ_ _ v=>v.k s.b) λv w x=>(v.a x).d.o ((t.t w).r.v v));j.u k k k k λl m _ o p _=>have q:=i.b m;have r:o.k6:=λr=>have s:=h.v (q.t r);(s.l.t (l.a s.r)).d.r.F s.l;o.u r r (λs=>
  have t:=h.v (q.t s);(t.l.t (l.b t.r)).d.l.F t.l) (λ_ _ s=>s.k p.b) λs t u=>((s.a u).d.h ((h.b (q.t t)).v l)).o s) λi=>open T in i.u (λj=>have k:=h.a j;have l:=h.b j;have m:g.k2:=λm=>(k.t (l.b m).r).d.l.F k;have o:g.k4 n:=(λo p=>have q:=l.a o;have r:=(l.b o).r;O<|have s:p.k6:=(λs=>
  (k.t (q.t s).r).d.l.r.F k);p.u s s (λt=>(k.t (q.t t).r).d.r.l.F (k.t r)) (λt _ u=>u.k (a.a.e (q.v (((q.t t).l.t r).z Er)))) λt u v=>((k.t t).a (k.t (r.t v))).d.o ((q.t u).r.v t));g.u m o m (λp _=>o p) λ_ p q=>have r:=l.a p;(r.l.t ((k.t r.r).v (k.t q))).d.r.l.F r.l) (λj k _=>
  have l:=h.b j;have m:=h.a j;have o:g.k2:=λo=>((I1 k).k (l.b o)).l.f;g.u o (λp=>(((I1 k).h (l.b p)).r.i (l.a p)).r.f) o (λp q r=>have s:=l.a p;have t:=I3 q r;have u:=l.b p;O<|have v:q.k6:=λv=>(m.t (s.t v).r).d.l.r.d (t.u m);q.u v v (λw=>
  (m.t (s.t w).r).d.r.r.d (t.u m)) (λw x y=>have z:=m.t (s.t w).r;have A:=k.q I2 ((x.i (I3 k (x.j t)).s).j t);have B:=I3 k (y.j t);O<|have C:k.k1:=λC=>((z.a (m.t C)).s.d.h (A.v u)).F B;k.u C C C C λD E=>(u.a (A.t (z.a (m.t E)))).s.d.o (B.v D)) λ_ w x y=>
  have z:=I3 k (y.j (s.t w).r.s);(((u.v (k.q I2 ((y.i z.s).j (s.t w).r.s))).u z).s.d.l.k x).l.F z) λ_ p q=>have r:=l.a p;(r.l.t ((m.t r.r).v (m.t q))).d.r.l.F r.l) (λj k _=>have l:=h.a j;have m:=h.b j;have o:g.k2:=λo=>(l.t (m.b o).r).d.l.F l;have p:g.k4 n:=(λp q=>
  (((I1 k).e (m.a p)).t (I0 q)).f);g.u o p o (λq _=>p q) λ_ q r=>((l.t r).d.l.i (m.b q)).r.F l) (λj k l=>have m:=h.b j;have o:=k.q I2 (l.i (I3 k l).s);have p:=h.a j;O<|have q:g.k6:=λq=>((m.a q).v (o.t (m.b q))).d.l.r.f;g.u q q (λr=>((m.a r).v (o.t (m.b r))).d.r.r.f) (λr _ s=>
  ((I0 s).u (I1 k)).d (m.a r)) λ_ r s=>have t:=m.v r;have u:=t.l.v o;have v:=p.v ((p.t s).t (((o.t t.r).s.z u).u m));((((p.t s).v (p.t (g.q I2 ((k.i (I3 g (k.j v)).s).j v)))).t t.l).l.s.d.i (u.t t.r)).l.f) λj k _ l=>have m:=I3 g (l.j (h.b k).s);((j.v (g.q I2 ((l.i m.s).j (h.b k).s))).u m).s.d.l.F m) λh=>
  have i:=I3 g h;have j:=g.q I2 (h.i i.s);c.y (λk=>d.y (λl=>f (((e.j (l.t (Er.z k))).v I2 (R3 g (g.e j) (Z.l.t (I0 g)).w (Z.l.t (I0 g)).w)).t i).s) λl=>have m:l.k6:=λm=>((k.a m).v (j.t (k.b m))).d.l.r.f;have o:l.k7 n:=λo p=>(g.q I2 (p.i (I3 g p).s)).s.d.o (j.t (k.b o));l.u m m o o λp q _ r=>
  have s:=k.v q;have t:=s.r.v (j.v (s.l.u p));have u:=I3 g (r.j t);(((s.l.v (g.q I2 ((r.i u.s).j t))).u u).t i).s.d.l.d (u.v i)) λk=>(I0 k).d j
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
