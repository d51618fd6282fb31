/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  x · ⟨y,⟨y,⟨x,⟨z,z⟩⟩⟩⟩ → y
  ⟨x,x⟩ · ⟨x,x⟩ → ⟨x,x⟩
  x · ⟨y,⟨y,z⟩⟩ → y  if x · ⟨w,w⟩ ⇒ z  when |⟨w,w⟩| < |⟨y,⟨y,z⟩⟩|, |x| < |⟨y,⟨y,z⟩⟩|
  ⟨x,⟨y,y⟩⟩ · ⟨x,⟨x,⟨y,y⟩⟩⟩ → x
x = y fails at x = g0, y = g1. -/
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
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p o (p o (p a (p x x))))→C
abbrev C1(K:Rel)(a b o:T):=∀{x},let B:=p x x;E a B→E b B→E o B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},let B:=p o (p o x);E b B→K C a (p y y) x→Lt (p y y) B→Lt a B→C
abbrev C3(K:Rel)(a b o:T):=∀{x},let B:=p o (p x x);E a B→E b (p o B)→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C⟩
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).l) (λc d e=>I (a.e (c.u e))) (λc d e f=>I (b.e c).l) (λc d=>I (a.e c).l)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x:T}{n n0:Nat}
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x},E b (p o (p o x))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x y)→E b (p x z)→P
def R0:F a (p b (p b (p a (p o o)))) b:=λ_ Y I _ _ _=>I Er
def R1:let B:=p a a;F B B B:=λ_ Y _ I _ _=>I Er Er Er
def R2:let B:=p b (p b o);A n0 C a (p x x) o→Lt (p x x) B→Lt a B→F a B b:=λa b c _ Y _ _ I _=>I Er (Y (c.q b) a.2.1) b c
def R3:let B:=p a (p b b);F B (p a B) a:=λ_ Y _ _ _ I=>I Er Er
def L0:U (succ n):=λ_ _ _ _=>
 have B0{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k1:=λa b c=>λd=>O<|have e:b.k1:=λe=>O<|c (d.a e);b.d e (λ_ f=>((d.b f).u (d.a f)).s.d.l.f) e λ_=>e;
 have A0:Ag n C0:=λa b c=>B0 a b c;
 have A1:Ag n C1:=λa b c=>λd e f=>have g:b.k1:=λg=>((e.a g).v (e.b g)).d.l.f;b.d g (λh _ i=>c (f.t ((d.v h).u i))) g λ_=>g;
 have A2:Ag n C2:=λa b c=>B0 a b c;
 have A3:Ag n C3:=λa b c=>λ_=>B0 a b c;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c)
theorem all (n:Nat):U n:=n.rec (λ_ _ _ _ h=>O h.z) λn I=>have J0:=@L0 n;J0
theorem M0{a b o x y z u v}(n:Nat):A n True o o x→A n True b x y→A n True a y z→A n True a z u→A n True b u v→E a v:=have I0:=(all n);λa b c d e=>Eb λf=>open T in a.y (λg=>b.y (λh=>open T in c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (Er.z (h.t (Er.z g))))))).v I0 R0).s) λj=>
  have k:j.k2:=λk l=>(i.a l).s.d.o k;j.u (λl=>have m:=g.b (h.b (i.b l));((a.o.e g).e (m.z m)).k R1) k (λl m=>have o:=i.v l;have p:=h.v o.r;O<|have q:m.k1:=λq=>(g.a (p.r.t (q.l.v q.r))).d.o (p.r.v g);m.u q (λr s t=>have u:=g.a (p.r.t t);(((r.v (o.l.t (p.l.v (((h.v (b.q I0 ((m.i (o.l.u p.l)).j (((s.l.u u).z (s.l.u u)).u g)))).u p.r).t g).l))).t u).u s.l).s.d.l.F s.l) q λ_=>q) k) λi=>
  i.u (λj=>have k:=h.a j;have l:=g.v (h.b j);have m:=k.t (l.l.v l.r);d.y (λo=>f (((e.i m).j (o.t (Er.z (l.l.v l.r)))).v I0 R3).s) λo=>have p:o.k2:=λp q=>(m.a (k.t q)).s.d.o p;o.u (λq=>have r:=m.v (k.t q);(r.l.t (r.r.l.v r.r.r)).d.l.f) p (λq r=>
  have s:=m.v (k.t q);have t:=s.r.l.u s.l;O<|have u:r.k1:=λu=>(s.l.t (s.r.l.v (s.r.r.t (u.l.v u.r)))).d.l.d (s.r.r.v t);r.u u (λv w=>r.k ((b.a.e m).r.e (t.z (s.r.l.t (s.l.v (v.u w)))))) u λ_=>u) p) (λ_ j=>((b.o.e h).e (((g.v (h.b j)).u (h.a j)).s.z g)).k R1) (λj k=>
  have l:=h.a j;have m:=g.v (h.b j);O<|have o:k.k1:=λo=>(l.t (m.l.v (m.r.t (o.l.v o.r)))).d.l.d (m.r.v (m.l.u l));k.u o (λp q r=>have s:=l.t (m.l.v (m.r.t r));((s.v (l.t (m.l.v (((((g.v (a.q I0 ((k.i (p.u (m.r.t r))).j (((q.u s).t l).u m.l)))).u m.r).t m.l).u l).t s).l))).u q.l).s.d.l.F q.l) o λ_=>o) λ_ j=>
  have k:=g.b (h.b j);((a.o.e g).e (k.z k)).k R1) λh=>have i:h.k1:=λi=>(g.b i).d.l.F (g.a i);h.u i (λj k l=>have m:=g.a k;c.y (λo=>d.y (λp=>f ((e.j (p.t (Er.z o))).v I0 (R2 (h.j g) (Z.r.r.e (l.u (g.v k))).w (Z.r.r.e (l.u j)).w)).s) λp=>
  have q:p.k2:=λq r=>(o.a r).s.d.o q;p.u (λr=>have s:=l.v (o.b r);((o.a r).t ((m.t s.l).v (m.t s.r))).d.l.f) q (λr s=>have t:=o.a r;have u:=l.v (o.b r);have v:=m.t u.l;O<|have w:s.k1:=λw=>(t.t (v.v (m.t (u.r.t (w.l.v w.r))))).d.l.F (((t.u v).t m).t u.r);s.u w (λx y=>
  ((x.v (t.t (v.v ((((((g.v (a.q I0 ((s.i (t.u v)).j (((y.u x).t t).u v)))).u u.r).u m).t v).u t).t x).l))).u y.l).s.d.l.F y.l) w λ_=>w) q) λo=>have p:o.k1:=λp=>(m.t (l.b p)).d.l.F (m.t (l.a p));o.u p (λq r s=>have t:=(m.t (l.a r)).s;f (q.t (r.v (h.q I0 (e.j ((h.q I0 ((d.i (q.u (j.t (l.v r)))).j (s.t ((t.z t).u g)))).v (l.u k))))))) p λ_=>p) i λ_=>i) λg=>
  g.u (λh=>h.d.r.r.l.f) (λh _ i=>have j:=i.u h;b.y (λk=>open T in c.y (λl=>d.y (λm=>f ((e.j (m.t (Er.z (l.t (Er.z (k.t (Er.z i))))))).v I0 R0).s) λm=>have o:m.k2:=λo p=>(l.a p).s.d.o o;m.u (λp=>have q:=i.b (k.b (l.b p));((a.a.e h).e (q.z q)).k R1) o (λp q=>
  have r:=l.v p;have s:=k.v r.r;O<|have t:q.k1:=λt=>(i.a (s.r.t (t.l.v t.r))).d.o (s.r.v i);q.u t (λu v w=>have x:=i.v (s.r.t w);((v.l.t (x.l.v ((i.v (g.q I0 ((b.i (s.l.t (r.l.v (u.u (h.t x))))).j j))).t k).l)).d.h (s.l.t (r.l.v u))).F v.l) t λ_=>t) o) λl=>
  l.u (λm=>have o:=k.a m;have p:=i.v (k.b m);have q:=o.t (p.l.v p.r);d.y (λr=>f (((e.i q).j (r.t (Er.z (p.l.v p.r)))).v I0 R3).s) λr=>have s:r.k2:=λs t=>(q.a (o.t t)).s.d.o s;r.u (λt=>have u:=q.v (o.t t);(u.l.t (u.r.l.v u.r.r)).d.l.f) s (λt u=>
  have v:=q.v (o.t t);have w:=v.r.l.u v.l;O<|have x:u.k1:=λx=>(v.l.t (v.r.l.v (v.r.r.t (x.l.v x.r)))).d.l.d (v.r.r.v w);u.u x (λy z=>u.k ((b.a.e q).r.e (w.z (v.r.l.t (v.l.v (y.u z)))))) x λ_=>x) s) (λ_ m=>have o:=(i.v (k.b m)).u (k.a m);(((i.v (g.q I0 ((b.i (h.t o).s).j j))).t k).l.d.i o).l.f) (λm o=>
  have p:=k.a m;have q:=i.v (k.b m);O<|have r:o.k1:=λr=>(p.t (q.l.v (q.r.t (r.l.v r.r)))).d.l.d (q.r.v (q.l.u p));o.u r (λs t u=>have v:=p.t (q.l.v (q.r.t u));have w:=(t.u v).t p;f (s.u ((e.q I0 ((o.i (s.u v)).j (((w.u q.l).t q.r).u (d.q I0 (o.j w))))).t u))) r λ_=>r) λ_ m=>
  have o:=i.b (k.b m);((a.a.e h).e (o.z o)).k R1) λk=>have l:k.k1:=λl=>((i.a l).v (i.b l)).d.l.f;k.u l (λm o p=>have q:=i.v o;have r:=m.u (h.t q);have s:=q.l;c.y (λt=>d.y (λu=>f ((e.j (u.t (Er.z t))).v I0 (R2 (((g.i r.s).j h).e (i.t (q.u p))) (Z.r.r.i (q.u p)).w (Z.r.r.e (p.u m)).w)).s) λu=>
  have v:u.k2:=λv w=>(t.a w).s.d.o v;u.u (λw=>have x:=p.v (t.b w);((t.a w).t ((s.t x.l).v (s.t x.r))).d.l.f) v (λw x=>have y:=t.a w;have z:=p.v (t.b w);have A:=s.t z.l;O<|have B:x.k1:=λB=>(y.t (A.v (s.t (z.r.t (B.l.v B.r))))).d.l.d (z.r.v (s.v (A.u y)));x.u B (λC D=>
  x.k (a.a.e (h.t ((A.u y).z (A.t (y.v (C.u D))))))) B λ_=>B) v) λt=>have u:t.k1:=λu=>(s.t (p.b u)).d.l.F (s.t (p.a u));t.u u (λv w x=>have y:=(s.t (p.a w)).s;have z:=(y.z y).u h;f (v.t (((y.z y).u i).t (g.q I0 ((e.i r).j ((g.q I0 ((d.i (v.t z)).j (x.t z))).v j)))))) u λ_=>u) l λ_=>l) (λh _ _ i=>
  i.d h) λh i=>have j:=h.b i;(j.l.v j.r).d.l.d j.l
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
