/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  x · ⟨y,z⟩ → y  if v · x ⇝ z, u · x ⇝ v, w · y ⇝ u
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
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
def F(J:Rel)(a b o):=∀K:Rel,(∀⦃q x y h⦄,J q x y h→K q x y h)→R K a b o
def A:Nat→Rel:=Nat.rec (λ_ _ _ _=>C) λ_ J q a b o=>F J a b o∨q∧E o (p a b)
def A.z(h:A zero H I L S):C:=h
def up(n:Nat):∀q a b o,A n q a b o→A (succ n) q a b o:=n.rec (λ_ _ _ _=>O) λ_ i _ _ _ _=>Or.imp_left λf K u=>f K λ_ _ _ _ h=>u (i _ _ _ _ h)
def A.w:A H I L S Y→A (succ H) I L S Y:=up H I L S Y
def A.d(h:A (succ H) C I L S):R (A H) I L S:=Or.resolve_right h And.left _ λ_ _ _ _=>id
def A.y{r:Prop}:A H I L S Y→(E Y (p L S)→C)→(A H C L S Y→C)→r:=H.casesOn O λ_ h x y=>O<|Or.elim h (λf=>y (.inl f)) λv=>x v.2
def A.s:A H C I L S→A H True I L S:=H.casesOn id λ_=>Or.imp_right (·.1.elim)
def A.le{n}(h:A n I L S Y)(l:Nat.le n H):A H I L S Y:=l.rec h λ_=>A.w
def U(n):=∀⦃a b o x⦄,A n C a b o→A n C a b x→E o x
def A.q(h:A H C I L S)(u:U H)(l:A H C I L Y):E S Y:=u h l
def G:=ULift.{0} T
def total(a b):∃o,(∃n,A n C a b o)∨o=p a b∧¬∃o n,A n C a b o:=(Classical.em (∃o n,A n C a b o)).elim (.imp λ_=>.inl) λh=>⟨_,.inr ⟨rfl,h⟩⟩
noncomputable def op(a b:G):G:=⟨(total a.1 b.1).choose⟩
def atom(a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=(total a.1 b.1).choose_spec.elim (·.elim λk h=>⟨k.succ,λ_=>A.le (n:=k.succ) (Or.imp_right (·.1.elim) h.w)⟩) λh=>⟨1,λ_=>A.le (n:=1) (.inr ⟨trivial,h.1⟩)⟩
def P(a b o):=∀n x,A n C a b x→E o x
def P.v(h:P I L S)(f:F (A H) I L Y):E S Y:=h H.succ Y (.inl f)
def P.i(h:P H I L)(e:E H S):P S I L:=e.rec h
def P.j(h:P H I L)(e:E I S):P H S L:=e.rec h
def Wp{Y:Nat→Prop}(u:∀n,U n)(a b:G)(h:W λn=>P a.1 b.1 (op a b).1→Y n):W Y:=h.imp λ_ h n e=>h n e λn x l=>(total a.1 b.1).choose_spec.elim (·.elim λk h=>u _ (h.le (le_add_right k n)) (l.le (le_add_left n k))) λh=>(h.2 ⟨x,n,l⟩).elim
noncomputable def gen(i:Nat):G:=⟨g i⟩
def ext{a b:G}:E a.1 b.1→a=b:=congrArg ULift.up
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},E b (p o x)→K True u a x→K True z a u→K True y o z→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n:Nat}
def R0:A n True z a o→A n True y a z→A n True x b y→F (A n) a (p b o) b:=λa b c _ Y I=>I Er (Y a) (Y b) (Y c)
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S1 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def S3 n:=∀⦃a b o x⦄,A n C a b o→A n True x b a→E a o
def S4 n:=∀⦃a b o x y⦄,A n True (p a b) o x→A n True x o (p (p b y) y)→E b y
def S5 n:=∀⦃a b o x⦄,A n C a b a→A n C o (p x b) x→Lt b o
def S6 n:=∀⦃a b o x y⦄,A n True a b o→A n True x (p y (p o b)) a→E a y
def S7 n:=∀⦃a b o x y⦄,A n True a b o→A n True x (p y (p o b)) a→E b y
def S8 n:=∀⦃a b o x⦄,A n True a b o→A n True x (p o b) a→C
def S9 n:=∀⦃a b o x y⦄,A n True a b (p o x)→A n C y (p b x) b→C
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc=>b.o c
def L1(J0:S0 (succ n)):S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.t (J0 c)).f
def L2:U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>O<|b.d λe=>O<|c (d.a e);
 λa b=>Eb λc=>a.d (A0 a b c)
def L3(I0:S0 n)(I3:S3 n):S3 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.d λd e f g=>open T in b.y (λh=>e.y (λi=>(i.d.r.k h).s d) λi=>have j:=I3 i f;f.y (λk=>((j.v k).d.r.k h).s d) λk=>k.u λl m o p=>have q:=h.b l;g.y (λr=>i.u λs t u v=>m.y (λw=>
  have x:=d.v (q.t w);o.y (λy=>(x.l.t y).d.r.s r) λy=>have z:=(I3 y (p.j (j.t x.r))).u x.l;y.u λA B=>B.y (λC=>((r.b A).t C).d.r.d z) λC=>(I0 C).F (z.t (r.b A))) λw=>w.u λx y z=>have A:=r.b x;y.y (λB=>(A.t B).d.r.o ((I3 w o).t (q.v d))) λB=>
  have C:=I3 B z;t.y (λD=>have E:=d.a ((h.b s).t D);have F:=(C.u A).t E;B.u λG J K=>have L:=d.b (q.t ((I3 w o).v G));u.y (λM=>J.y (λN=>((L.t N).d.r.k (C.t (A.v (E.t M)))).d j) λN=>N.u λP=>have Q:=(E.t M).a (A.t (C.v P));v.y (λS=>(L.t (Q.v S)).d.r.f) λS=>
  (I0 S).d (Q.u L)) λM=>M.u λN=>J.y (λP=>have Q:=(j.v N).a (L.t P);K.y (λS=>(E.t (Q.t S)).d.r.d (C.u A)) λS=>(I0 S).F (F.t Q)) λP=>((I0 P).h (L.v (j.v N))).F F) λD=>((I0 D).k ((h.b s).v d)).F j) λr=>r.u λs=>m.y (λt=>have u:=d.v (q.t t);o.y (λv=>
  have w:=s.a (u.l.t v);p.y (λx=>(u.r.t (w.t x)).d.r.d j) λx=>(I0 x).F ((j.t u.r).t w)) λv=>(I0 v).o (u.l.v s)) λt=>((I0 t).h (q.v d)).o s) λh=>h.d λi=>O<|c (d.a i).s
def L4(I0:S0 n)(J0:S0 (succ n))(I3:S3 n)(J3:S3 (succ n)):S4 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.y (λd=>a.y (λe=>(d.l.t e).l.d.r.f) λe=>((J0 e).i d.l).r.d d.r) λd=>have e:=J3 d a;d.d λf g h=>a.y (λi=>have j:=e.a i;((j.l.v (j.r.v (e.b i))).d.h f).r.d (j.r.t j.l)) λi=>
  i.d λj k l=>have m:=f.b j;g.y (λo=>k.y (λp=>c (e.b (o.b (m.t p))).s) λp=>p.u λq r s=>r.y (λt=>(((q.r.t t).d.r.k ((I3 p l).t (m.v o))).h e).l.f) λt=>have u:=q.r.u (I3 t s);t.u λv w=>have x:=o.b (m.t ((I3 p l).v v));w.y (λy=>c (u.u (e.b (x.t y)))) λy=>
  ((I0 y).h (x.v e)).l.d u) λo=>o.u λp q=>have r:=e.v p;q.y (λs=>(r.r.t s).d.r.s ((I3 o h).u r.l)) λs=>s.u λt=>O<|c ((r.l.t ((I3 o h).v t)).l.u r.r)
def L5(I0:S0 n)(I3:S3 n):S5 (succ n):=λ_ _ _ _=>λa b=>Zt λc=>a.d λd e f _=>b.d λg h i=>h.y (λj=>have k:=d.v (g.r.t j);e.y (λl=>i.y (λm=>(k.l.t m).d.r.s (k.r.v l)) λm=>m.u λo=>have p:=(k.r.v l).a o;f.y (λq=>(k.l.t (p.v q)).d.r.f) λq=>
  (I0 q).d (p.u k.l)) λl=>have m:=(I3 l f).t k.r;l.u λo p=>i.y (λq=>have r:=o.b (k.l.t q);p.y (λs=>(r.v s).d.r.d m) λs=>(I0 s).d (r.u m)) λq=>((I0 q).h (k.l.v o)).d k.r) λj=>(c.t (I0 j)).F g.r
def L6(I0:S0 n)(I3:S3 n):S6 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.y (λd=>a.y (λe=>(e.d.l.k d).r.l.f) λe=>e.d λf g h=>g.y (λi=>(i.d.r.k d).r.r.s f) λi=>i.u λj k=>have l:=d.v j;k.y (λm=>((((l.r.t m).r.t (I3 i h)).u l.l).s.d.r.k f).F l.l) λm=>
  (((I0 m).i l.r).r.r.k f).F (I3 i h)) λd=>d.d λe=>O<|c e.l.s
def L7(I0:S0 n)(J0:S0 (succ n))(I1:S1 n)(I3:S3 n)(I4:S4 n)(I5:S5 n)(J5:S5 (succ n))(J6:S6 (succ n))(I8:S8 n)(I9:S9 n):S7 (succ n):=λ_ _ _ _ _=>λa b=>have c:=J6 a b;Eb λd=>open T in b.y (λe=>e.d.r.l.F c) λe=>e.d λf g h i=>have j:=f.r;g.y (λk=>
  have l:=j.t k;have m:=l.r;a.y (λo=>i.y (λp=>d ((I4 (h.i p) (g.e (j.v (o.z Er)))).v c)) λp=>(((((I1 h).j (I0 p).G).A.x.a.C Z).x.e ((l.l.v o).z Er)).b.C m.d).l.f) λo=>h.y (λp=>((J0 o).k (l.l.t p)).F m) λp=>o.d λq r s _=>p.u λt u v=>
  have w:=q.b (m.t t);r.y (λx=>i.y (λy=>u.y (λz=>(x.b (w.t z)).d.s y) λz=>have A:=(I3 z v).t (w.v x);z.u λB C D=>C.y (λE=>((y.b B).t E).d.r.s A) λE=>(J5 (E.e (I3 E D).s).w (o.j (q.t (Er.z (w.u (I3 z v)))))).s A) λy=>u.y (λz=>(I0 y).F (x.b (w.t z))) λz=>
  ((I0 y).t (I0 z)).s (w.v x)) λx=>i.y (λy=>u.y (λz=>((I0 x).k (w.t z)).s y) λz=>z.u λA=>O<|I8 x.s ((z.j (y.t (((y.a A).u w).z Er))).e ((I3 x s).t w).s).s) λy=>y.u λz=>O<|x.u λA=>u.y (λB=>((z.a A).t (w.t B)).d.r.f) λB=>(I0 B).F ((z.a A).t w)) λk=>
  have l:=I3 k h;have m:=l.u j;h.y (λo=>((I0 k).i j).r.d (j.t (l.v o)).r) λo=>o.u λp q r _=>k.u λs t u=>have v:=p.b s;open T in t.y (λw=>have x:=v.t w;a.y (λy=>i.y (λz=>d ((I4 (o.i z).s (k.e (j.v (y.z Er))).s).v c)) λz=>q.y (λA=>((I0 z).h ((x.b A).v m)).o y) λA=>
  ((((I0 z).t (I0 A)).k x).h m).o y) λy=>y.d λz A=>i.y (λB=>q.y (λC=>d (((j.t (l.v (x.b C))).t B).r.t c)) λC=>have D:=I3 C r;C.u λE F G=>F.y (λJ=>(((B.b E).t J).d.r.h (D.t x)).F (J6 y.s ((F.j (D.t (x.t (Er.z m)))).e (B.b E).s).w)) λJ=>
  (I5 (J.e (I3 J G).s) ((k.j (p.t (Er.z D.s))).e l.s)).s (D.t x)) λB=>A.y (λC=>q.y (λD=>(((I0 B).k ((x.b D).v m)).k z).s C) λD=>(((((I0 B).t (I0 D)).k x).k m).k z).s C) λC=>B.u λD=>O<|C.u λE=>q.y (λF=>(((x.b F).s.d.k m).k z).F (D.a E)) λF=>
  ((((I0 F).k x).k m).k z).F (D.a E)) λw=>a.y (λx=>i.y (λy=>d ((I4 (o.i y).s (k.e (j.v (x.z Er))).s).v c)) λy=>w.u λz=>have A:=(x.v (j.t (l.v z)).l).u v;O<|y.u λB=>q.y (λC=>I9 (r.e ((A.t C).l.v B)) (y.j B)) λC=>((I0 C).i A).l.o B) λx=>
  x.d λy=>O<|w.u λz A B=>have C:=j.t (l.v z);have D:=C.l.u (I3 w u);A.y (λE=>have F:=y.a (C.r.t E);B.y (λG=>(v.t (C.l.v (F.t G))).d.r.F (v.u (I3 w u))) λG=>(I0 G).d (F.v D)) λE=>((I0 E).h (C.r.v y)).d D
def L8(I0:S0 n)(I3:S3 n)(I5:S5 n)(J5:S5 (succ n))(I9:S9 n):S8 (succ n):=λ_ _ _ _=>λa b=>b.y (λc=>a.y (λd=>(d.d.l.k c).l.f) λd=>d.d λe f g=>f.y (λh=>(h.d.r.k c).r.s e) λh=>h.u λi j=>have k:=c.v i;j.y (λl=>(((e.v (k.r.t l).r).t (I3 h g)).u k.l).s.d.r.F k.l) λl=>
  (((I0 l).i k.r).r.k e).F (I3 h g)) λc=>c.d λd e f g=>have h:=d.l;have i:=d.r;open T in g.y (λj=>a.y (λk=>(h.v k).d.l.f) λk=>e.y (λl=>(J5 (k.e h) (c.e h.s)).s (i.t l)) λl=>have m:=I3 l f;k.d λo p=>f.y (λq=>(h.v (o.a (i.t (m.v q)))).d.s j) λq=>
  l.u λr s=>s.y (λt=>q.u λu v w=>have x:=r.b u;v.y (λy=>have z:=((o.v (i.t (m.v (t.b (x.t y))))).t j).r;p.y (λA=>(z.v A).d.r.f) λA=>(I0 A).d z) λy=>have z:=(I3 y w).t (x.v t);y.u λA B C=>B.y (λD=>((((j.b A).t D).d.r.k z).h (m.t (i.v o))).d h) λD=>
  (I5 (D.e (I3 D C).s) (l.j (r.t (Er.z (x.u (I3 y w)))))).s z) λt=>q.u λu v=>O<|t.u λw=>have x:=o.a (i.t (m.v w));have y:=(r.b u).v (x.v h);v.y (λz=>(h.v (x.t ((r.b u).t z))).d.r.s j) λz=>z.u λA=>O<|I9 (g.e j) ((z.j (j.t (((j.a A).t y).z Er))).e y)) λj=>
  a.y (λk=>(h.v k).d.l.f) λk=>e.y (λl=>(J5 (k.e h) (c.e h.s)).s (i.t l)) λl=>have m:=I3 l f;k.d λo=>have p:=m.t (i.v o);f.y (λq=>(I0 j).d ((o.a (i.t (m.v q))).v h)) λq=>l.u λr s=>O<|q.u λt u=>have v:=r.b t;s.y (λw=>u.y (λx=>((I0 j).h ((w.b (v.t x)).v p)).d h) λx=>
  ((((I0 j).t (I0 x)).k (v.v w)).h p).d h) λw=>j.u λx=>O<|w.u λy=>O<|I9 (u.e (v.v ((o.a (i.t (m.v y))).v (h.t x)))) (j.j x)
def L9(I0:S0 n)(I3:S3 n)(I5:S5 n)(I8:S8 n)(J8:S8 (succ n))(I9:S9 n):S9 (succ n):=λ_ _ _ _ _=>λa b=>b.d λc d e f=>have g:=c.r;d.y (λh=>have i:=g.t h;a.y (λj=>I8 e (f.j (j.r.v i))) λj=>j.d λk=>f.y (λl=>e.y (λm=>((m.d.l.k l).h k).r.o i) λm=>
  m.u λo p q=>p.y (λr=>(((r.d.r.k l).h k).r.k i).s o) λr=>have s:=I3 r q;r.u λt u v w=>have x:=l.v t;u.y (λy=>have z:=x.r.t y;v.y (λA=>((((i.v ((k.a z).t A).r).t s).u x.l).s.d.r.k o).F x.l) λA=>J8 A.w.s ((j.j z).e ((k.a z).u (I3 A (w.j s.s)))).s) λy=>
  ((((I0 y).h (x.r.v k)).r.k i).k o).F s) λl=>l.u λm=>have o:=k.a m;e.y (λp=>(p.d.l.i o).r.o i) λp=>p.u λq r s=>r.y (λt=>((t.d.r.i o).r.k i).s q) λt=>t.u λu v=>have w:=o.t u;v.y (λx=>(((q.v (i.b (w.r.t x))).t (I3 t s)).u w.l).s.d.r.F w.l) λx=>
  (((I0 x).k (w.r.v i)).k q).F (I3 t s)) λh=>have i:=I3 h e;have j:=i.u g;e.y (λk=>(I0 h).s (i.v k)) λk=>h.u λl m o _=>k.u λp q r=>have s:=l.b p;open T in q.y (λt=>have u:=s.t t;a.y (λv=>have w:=(v.r.v g).u i;m.y (λx=>f.y (λy=>(v.r.v (g.t (i.v ((u.b x).v y)))).d.r.f) λy=>
  (I0 y).d ((u.b x).u w)) λx=>f.y (λy=>(((I0 x).k u).k y).d w) λy=>y.u λz=>O<|x.u λA=>(z.a (v.r.v (g.t (i.v A)))).d.s u) λv=>v.d λw=>f.y (λx=>m.y (λy=>((((x.v (u.b y)).t i).u g).s.d.r.h w).r.f) λy=>((((I0 y).k u).k x).h w).r.F j) λx=>
  x.u λy=>m.y (λz=>((((w.a y).t (u.b z)).t i).u g).s.d.r.f) λz=>(((I0 z).k u).i (w.a y)).r.F j) λt=>have u:=I3 t r;have v:=s.u u;t.u λw x y z=>a.y (λA=>have B:=i.t (g.v A.r);f.y (λC=>have D:=w.b C;m.y (λE=>x.y (λF=>((D.v F).d.r.k (u.t (s.v E))).d B) λF=>
  I8 F.s ((h.j (l.t ((g.v (A.r.u D)).z v))).e (g.v (A.r.u ((I3 F y).t D)))).s) λE=>I8 E.s ((t.j (w.t (s.s.z (D.u B)))).e ((I3 E o).t s).s).s) λC=>C.u λD=>m.y (λE=>((E.d.r.h (i.t (g.v (A.r.t D)))).h w).F s) λE=>E.u λF=>((D.a (A.r.v (g.t (i.v F)))).s.d.h w).F s) λA=>
  A.d λB=>f.y (λC=>have D:=(w.b C).t B;x.y (λE=>have F:=(w.b C).v E;have G:=B.v F;y.y (λJ=>have K:=g.v (G.l.t J).r;I9 (x.e D) ((h.j (l.t (K.z (v.u G.r)))).e K)) λJ=>J8 J.w.s ((A.j F).e (G.l.u (I3 J (z.j u.s)))).s) λE=>((((I0 E).h D).r.i j).t (I5 (E.e (I3 E y).s) (h.j (l.t (Er.z v))))).f) λC=>
  C.u λD=>have E:=((B.a D).t w).r;m.y (λF=>x.y (λG=>((E.t G).d.r.k (u.t (s.v F))).d j) λG=>I8 G.s ((h.j (l.t ((g.v E).z v))).e (g.v (E.u (I3 G y)))).s) λF=>I8 F.s ((t.j (w.t (s.s.z (j.t E).s))).e ((I3 F o).t s).s).s
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n∧S4 n∧S5 n∧S6 n∧S7 n∧S8 n∧S9 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n J0;have J2:=@L2 n;have J3:=@L3 n I.1 I.2.2.2.1;have J4:=@L4 n I.1 J0 I.2.2.2.1 J3;have J5:=@L5 n I.1 I.2.2.2.1;have J6:=@L6 n I.1 I.2.2.2.1;have J7:=@L7 n I.1 J0 I.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.1 J5 J6 I.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2;have J8:=@L8 n I.1 I.2.2.2.1 I.2.2.2.2.2.1 J5 I.2.2.2.2.2.2.2.2.2;have J9:=@L9 n I.1 I.2.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.1 J8 I.2.2.2.2.2.2.2.2.2;⟨J0,J1,J2,J3,J4,J5,J6,J7,J8,J9⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o a x→A n True x b y→A n True y b z→A n True a z u→P b u v→E a v:=have I0:=(all n).1;have I3:=(all n).2.2.2.1;have I5:=(all n).2.2.2.2.2.1;have I7:=(all n).2.2.2.2.2.2.2.1;have I8:=(all n).2.2.2.2.2.2.2.2.1;have I9:=(all n).2.2.2.2.2.2.2.2.2;λa b c d e=>
  Eb λf=>c.y (λg=>d.y (λh=>f ((e.j h).v (R0 c b a)).s) λh=>h.u λi j k l=>have m:=g.a i;have o:=g.b i;open T in a.y (λp=>b.y (λq=>j.y (λr=>(I7 k (l.j (m.v (q.t (Er.z (o.t r)))))).d.s p) λr=>have s:=I3 r k;k.y (λt=>(I0 r).s (s.v t)) λt=>
  t.u λu v w=>l.y (λx=>v.y (λy=>(((y.d.r.k x).h (m.v q)).k p).s u) λy=>y.u λz A=>A.y (λB=>I9 (b.e q) ((r.j (u.t ((s.u o).z ((q.b (m.t ((x.b z).t B))).t (I3 y w)).s))).e o.s)) λB=>((((I0 B).h ((x.b z).v (m.v q))).k p).k u).F (I3 y w)) λx=>
  x.u λy=>have z:=q.a (m.t y);((((p.v (z.t (I3 t (a.e z)))).t s).u o).s.d.r.h u).d (s.u o)) λq=>q.u λr s t=>s.y (λu=>j.y (λv=>((r.b (o.t v)).s.d.k u).s p) λv=>(((I0 v).k (o.v r)).k u).s p) λu=>u.u λv=>j.y (λw=>have x:=r.b (o.t w);I9 (a.e p) ((u.j (p.t (((p.a v).t x).z Er))).e x)) λw=>
  ((((I0 w).k (o.v r)).i (I3 u t)).t (I5 (w.e (I3 w k).s) ((u.j p).e (p.a v).s))).f) λp=>p.u λq=>b.y (λr=>have s:=m.v r;have t:=b.e r;j.y (λu=>(I7 k (l.j (m.v (r.t (Er.z (o.t u)))))).s.d.o q) λu=>have v:=I3 u k;k.y (λw=>(I0 u).s (v.v w)) λw=>
  u.u λx y=>have z:=q.v x;have A:=z.l;have B:=A.u o;have C:=m.v (r.t (B.z Er));O<|w.u λD E F=>E.y (λG=>have J:=(q.b D).t G;l.y (λK=>y.y (λL=>(((K.v (J.b (z.r.t L))).t v).u o).s.d.r.s s) λL=>((((I0 L).k (z.r.v J)).k K).h s).d (A.u v)) λK=>
  K.u λL=>O<|I9 t ((K.j C).e ((r.a (m.t L)).v B))) λG=>have J:=(q.b D).u (I3 G F);l.y (λK=>G.u λL M N=>M.y (λP=>I9 t ((p.j (q.t (B.z (J.u (r.b (m.t ((K.b L).t P))))))).e B)) λP=>((((I0 P).h ((K.b L).v s)).e (A.u v)).t (I5 (P.e (I3 P N).s) ((u.j (q.t (Er.z J))).e A.s))).f) λK=>
  K.u λL=>O<|I9 t ((K.j C).e ((r.a (m.t L)).v B))) λr=>r.u λs t u=>j.y (λv=>I9 (t.e ((s.b (o.t v)).t q)) (p.j q)) λv=>v.u λw=>have x:=q.a w;t.y (λy=>y.d.r.s (x.t (o.v s))) λy=>y.u λz=>have A:=s.a (o.t (x.v z));O<|I8 y.s ((h.j (g.t (A.z (o.u x)))).e (m.v (A.u (I3 y u)))).s) λg=>
  have h:=I3 g b;g.u λi j k=>j.y (λl=>b.y (λm=>(m.d.r.h i).F h) λm=>m.u λo p q=>have r:=i.b o;have s:=r.v l;d.y (λt=>f ((e.j t).v (R0 g.s m.s a)).s) λt=>t.u λu v w=>have x:=h.t u;a.y (λy=>p.y (λz=>have A:=((x.v (l.b (r.t z))).t y).r;v.y (λB=>
  (A.v B).d.r.f) λB=>(I0 B).d A) λz=>have A:=(I3 z q).t s;z.u λB C D=>C.y (λE=>have F:=(y.b B).t E;v.y (λG=>((G.d.r.k F).k A).s x) λG=>(I5 (G.e (I3 G w).s) ((z.j y).e (y.a B).s)).s F) λE=>(I5 (E.e (I3 E D).s) (g.j (i.t (Er.z (r.u (I3 z q)))))).s A) λy=>
  y.u λz=>v.y (λA=>p.y (λB=>(((l.b (r.t B)).s.d.k x).k A).o z) λB=>((((I0 B).k s).k x).k A).o z) λA=>A.u λB=>p.y (λC=>((l.b (r.t C)).s.d.k x).F (z.a B)) λC=>(((I0 C).k s).k x).F (z.a B)) λl=>have m:=I3 l k;have o:=i.t (Er.z m.s);open T in a.y (λp=>
  b.y (λq=>(q.d.r.h i).F h) λq=>q.u λr s t=>have u:=i.b r;d.y (λv=>f ((e.j v).v (R0 g.s q.s a)).s) λv=>v.u λw x y _=>l.u λz A B=>have C:=(h.t w).v z;have D:=C.r;s.y (λE=>have F:=m.t (u.t E);A.y (λG=>x.y (λJ=>(((D.t G).b J).s.d.k F).s p) λJ=>
  (((I0 J).k (D.t G)).k F).s p) λG=>(I5 (G.e (I3 G B).s) ((q.j o).e h)).s F) λE=>have F:=m.t (u.u (I3 E t));E.u λG J=>have K:=p.v G;x.y (λL=>I9 (A.e (D.v L)) ((E.j (p.t ((K.l.u (m.t u)).z Er))).e (m.t u).s)) λL=>L.u λM=>A.y (λN=>(((I5 (L.e (I3 L y).s) ((E.j p).e K.l.s)).h M).k (D.t N)).d F) λN=>
  N.u λP=>J.y (λQ=>I8 N.s ((L.j (M.t (D.z ((M.b (K.r.t Q)).u F)))).e (D.u (I3 N B))).s) λQ=>Q.u λS=>(D.t ((C.l.t (m.v P)).a (C.l.t (u.t ((I3 E t).v S))))).d.o (K.r.v M)) λp=>p.u λq=>b.y (λr=>(r.d.r.h i).F h) λr=>r.u λs t u=>have v:=i.b s;d.y (λw=>
  f ((e.j w).v (R0 g.s r.s p.s)).s) λw=>w.u λx y=>O<|l.u λz A B=>have C:=(h.t x).v z;t.y (λD=>have E:=m.t (v.t D);A.y (λF=>y.y (λG=>I9 (t.e D) (p.j (q.t (Er.z (((C.l.t (v.t D)).v (C.l.t (m.v ((C.r.t F).b G)))).t q).r.s)))) λG=>G.u λJ=>
  ((q.a J).d.k (C.r.t F)).s E) λF=>(I5 (F.e (I3 F B).s) ((r.j o).e h)).s E) λD=>y.y (λE=>A.y (λF=>I9 (D.e (((q.v (E.b (C.r.t F))).t m).t v).s).s (p.j q)) λF=>((((I0 D).i (m.t v)).t (I0 F)).k (C.r.v E)).o q) λE=>E.u λF=>O<|I8 D.s ((w.j (h.v ((h.t x).t ((C.l.t v).z (q.a F).s)))).e ((C.l.t v).u (I3 D u))).s
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n).2.2.1) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
