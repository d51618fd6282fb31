/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  z · ⟨w,⟨u,w⟩⟩ → y  if y · w ⇝ u, x · y ⇝ z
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
section
open Rules
variable [Rules]
def A.D{n a b o}:A n False a b o→R (A n.pred) a b o:=n.casesOn False.elim λ_=>A.d
def Wh{k q a b o}{P:Nat→Prop}(l:A k q a b o)(h:W λn=>A n q a b o→P n):W P:=h.elim λj h=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l.le (le_of_add_left_le e))⟩
def w (n c l:Nat):=16^n*c+l
def B (N k j l:Nat):=k+(j+l)<N
def Bc(x j l:Nat):x+j+l=j+(x+l):=(Nat.add_assoc ..).trans (Nat.add_left_comm ..)
def Bl{N k j l:Nat}(h:k+(j+l)<N){x}(e:x=j+l):k+x<N:=e ▸ h
def Bs{N l:Nat}(h:l<N):B N 0 0 l:=Nat.lt_of_le_of_lt (Nat.le_of_eq ((Nat.zero_add _).trans (Nat.zero_add l))) h
def Be{l}:B (succ l) 0 0 l:=Bs le.refl
def B.z{k j l}{P:Prop}(h:B zero k j l):P:=absurd h (not_lt_zero _)
def B.s{N k j n c l}(h:B N k j (w n c l)):B N k (w n c j) l:=Bl h (Bc ..)
def B.r{N k j n c l}(h:B N k (w n c j) l):B N k j (w n c l):=Bl h (Bc ..).symm
def B.t{N k j n c l}(h:B N k j (w n (succ c) l)):B N (w n 1 k) j (w n c l):=Nat.lt_of_le_of_lt (Nat.le_of_eq (Bc (16^n*1) k _)) (Bl h ((Nat.add_left_comm ..).trans (congrArg (j+·) ((Bc ..).symm.trans (congrArg (·+l) (Nat.mul_add (16^n) c 1).symm)))))
def B.o{N k j n l q a b o}:B N k j (w n 1 l)→A n q a b o→B N k j (w n.pred 16 l):=n.casesOn (λ_=>False.elim) λn h _=>Eq.subst (motive:=λx=>k+(j+(x+l))<N) (Nat.mul_one (16^n*16)) h
def B.f{N k j l}(h:B N k j l):B N 0 0 k:=Bs (Nat.lt_of_le_of_lt (le_add_right ..) h)
def B.d{N k j n c l}(h:B (succ N) k j (w n (succ c) l)):B N 0 0 k:=Bs (Nat.lt_of_lt_of_le (Nat.lt_add_of_pos_right (Nat.add_pos_right j (Nat.add_pos_left (Nat.mul_pos (Nat.pow_pos (succ_pos 15)) (succ_pos c)) l))) (le_of_lt_succ h))
attribute [irreducible] w B
end
abbrev C0(K:Rel)(a b o:T):=∀{x y z},E b (p y (p z y))→K True o y z→K True x o a→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y:T}{n:Nat}
def R0:A n True b x y→A n True a b o→F (A n) o (p x (p y x)) b:=λa b _ Y I=>I Er (Y a) (Y b)
theorem L0{a b o x y z n0 n1}:A n0 True a b o→A n1 True b x y→P o (p x (p y x)) z→E z b:=λh1 h0 h=>We<|Wh h0<|Wh h1<|Wi λ_ h1 h0=>h.v (R0 h0 h1)
def S57 (N):=∀⦃a b o x y z n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))→A n0 C a (p b o) x→A n1 True y o z→Lt o z
def Z1 (N):=S57 N
theorem K57{N}(I:Z1 N):S57 (succ N):=λ_ _ _ _ _ _ _ _ H=>λa b=>Zt λc=>a.D λd e=>b.y (λf=>c.s f) λf=>f.D λg=>((I (H.o a).t.s.t.r.d (f.j d.r) e).k (d.r.b g)).F (d.r.a g)
theorem X1 (N:Nat):Z1 N:=N.rec (λ_ _ _ _ _ _ _ _=>B.z) λ_ I=>K57 I
theorem L57{a b o x y z n0 n1}:A n0 C a (p b o) x→A n1 True y o z→Lt o z:=(X1 _) Be
def S44 (N):=∀⦃a b o x n0⦄,B N 0 0 (w n0 1 0)→A n0 C a b (p o x)→Lt x b
def S65 (N):=∀⦃a b o x n0⦄,B N 0 0 (w n0 1 0)→A n0 True (p a b) o x→Le b x
def Z2 (N):=(S44 N∧S65 N)
theorem K44{N}(I:Z2 N):S44 (succ N):=λ_ _ _ _ _ H=>λa=>Zt λb=>a.D λc d=>((b.k c).l.u (I.2 (H.o a).t.d d)).f
theorem K65{N}(I:Z2 N):S65 (succ N):=λ_ _ _ _ _ H=>λa=>Zl λb=>a.y (λc=>(b.h c).r.f) λc=>c.D λ_ _ d=>d.y (λe=>b.F e.r) λe=>(b.t (I.1 (H.o a).t.d e)).f
theorem X2 (N:Nat):Z2 N:=N.rec (⟨λ_ _ _ _ _=>B.z,λ_ _ _ _ _=>B.z⟩) λ_ I=>⟨K44 I,K65 I⟩
theorem L44{a b o x n0}:A n0 C a b (p o x)→Lt x b:=(X2 _).1 Be
theorem L65{a b o x n0}:A n0 True (p a b) o x→Le b x:=(X2 _).2 Be
theorem L149{a b o x y z u n0 n1 n2}:let B:=p o (p x o);A n0 True a b B→A n1 True y o x→A n2 True z (p u b) y→E B (p u b):=λa b c=>Eb λd=>a.y (λe=>c.y (λf=>((L65 (b.i f)).r.i e.r).l.f) λf=>f.D λg=>O<|d ((e.l.t ((e.l.v (e.r.t g.r).r).u g.l)).z e.r)) λe=>
  e.D λf g=>c.y (λh=>(((L65 g).l.u (L65 (b.i h))).r.k f).l.f) λh=>h.D λi j=>(L57 (e.j f) (j.j (f.b i.r).s)).r.d (f.a i.r)
theorem L29{a b o n0}:A n0 C a b (p o b)→C:=λa=>(L44 a).f
theorem L118{a b o n0}:A n0 True a b (p o b)→E a o:=λa=>Eb λb=>a.y (λc=>b c.l.s) λc=>L29 c
def S27 (N):=∀⦃a b o x y z u n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))→let B:=p a (p b a);A n0 C B o x→A n1 C y o x→A n2 True z a b→A n3 True u y z→E B y
def S24 (N):=∀⦃a b o x y z u n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))→let B:=p a (p b a);A n0 C B o x→A n1 True y a b→A n2 True z o x→A n3 True u z y→E B z
def S28 (N):=∀⦃a b o x y z u v n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))→let B:=p a (p b a);A n0 C B o x→A n1 True y a b→A n2 True z u y→A n3 True v x u→E B u
def S128 (N):=∀⦃a b o x y z u n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))→let B:=p a (p b a);A n0 True B o x→A n1 True y o x→A n2 True z a b→A n3 True u y z→E B y
def S131 (N):=∀⦃a b o x y z u v n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))→let B:=p o (p x o);A n0 True a b B→A n1 True y o x→A n2 True z u y→A n3 True v b u→E B u
def Z6 (N):=((S27 N∧S24 N)∧(S28 N∧(S128 N∧S131 N)))
theorem K27{N}(I:Z6 N):S27 (succ N):=λ_ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>b.D λ_ _ f=>e (I.2.1 (H.s.o b).t.s.s.t.r.t.r.r.t.s.d a c d f)
theorem K24{N}(I:Z6 N):S24 (succ N):=λ_ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>c.y (λf=>L29 (a.e f)) λf=>e (K27 I H.s.s.s.t.r.r.t.s.t.r.r.t.f a f b d)
theorem K28{N}(I:Z6 N):S28 (succ N):=λ_ _ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>a.D λ_ _ f=>e (I.2.2.2 (H.s.s.s.t.r.t.r.t.r.o a).t.d f b c d)
theorem K128{N}(I:Z6 N):S128 (succ N):=λ_ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>a.y (λf=>e (L118 (b.e f)).s) λf=>e (K24 I H.s.s.s.t.r.r.t.s.t.r.r.t.f f c b d)
theorem K131{N}(I:Z6 N):S131 (succ N):=λ_ _ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>d.y (λf=>e ((L149 a b (c.j f)).u f)) λf=>f.D λg h=>a.y (λi=>(L57 (f.j g) (b.j (i.r.t g).r)).r.F (i.r.t g).l) λi=>i.D λj k _=>e (I.2.2.1 ((H.s.s.t.r.t.s.s.o d).t.r.r.r.o a).t.d k ((h.j (g.a j)).e (g.b j).l) b c)
theorem X6 (N:Nat):Z6 N:=N.rec (⟨⟨λ_ _ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _ _ _ _ _ _=>B.z,⟨λ_ _ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _ _ _=>B.z⟩⟩⟩) λ_ I=>⟨⟨K27 I,K24 I⟩,⟨K28 I,⟨K128 I,K131 I⟩⟩⟩
theorem L128{a b o x y z u n0 n1 n2 n3}:let B:=p a (p b a);A n0 True B o x→A n1 True y o x→A n2 True z a b→A n3 True u y z→E B y:=(X6 _).2.2.1 Be
theorem L127{a b o x y z u n0 n1 n2 n3}:A n0 C a b o→A n1 True b x y→A n2 True z x y→A n3 True u z o→E b z:=λa b c d=>Eb λe=>a.D λf g _=>e (f.t (L128 (b.i f) c g d))
theorem L14{a b o x y z n0 n1 n2}:A n0 C a (p b (p o b)) x→A n1 C y b o→A n2 C z y a→E x y:=λa b c=>Eb λd=>a.D λe f g=>d (L127 c b.s ((f.j e.l.s).e e.r.l.s) g).s
theorem L62{a b o x y z u n0 n1}:A n0 True a b (p o (p x y))→A n1 True b z u→Le y u:=λa b=>Zl λc=>a.y (λd=>(c.u (L65 (b.i d.r.s))).f) λd=>d.D λe f=>((c.u (L65 (b.i e))).l.u (L65 f)).r.f
theorem L153{a b o n0}:A n0 C (p a b) b o→C:=λa=>a.D λb c d=>(L62 (d.e (Er.z b)) c).l.f
theorem L73{a b o n0}:A n0 True a (p b o) o→C:=λa=>a.y (λb=>b.d.r.r.f) λb=>b.D λc d=>d.y (λe=>e.d.l.o c.r) λe=>L153 (e.i c.r)
theorem L72{a b o x n0}:A n0 C a (p (p b o) (p o (p b o))) x→C:=λa=>a.D λb c _=>L73 ((c.j b.l.s).e b.r.l.s)
theorem L71{a b o x y z n0}:let B:=p b (p o (p x o));A n0 True a B (p y z)→E B z:=λa=>Eb λb=>a.y (λc=>b c.r.s) λc=>c.D λd=>O<|L72 (c.j ((d.r.r.u d.l).s.z Er))
theorem L64{a b o x y n0}:A n0 C a (p b o) (p x y)→Lt y o:=λa=>Zt λb=>a.D λc d=>((b.h c.r).u (L65 d)).f
theorem L54{a b o x y z n0 n1}:A n0 C a b (p o x)→A n1 True y z b→Lt x z:=λa b=>Zt λc=>b.y (λd=>(c.t (L64 (a.j d))).f) λd=>a.D λe=>((c.t (L44 (d.e e))).t (L64 (a.j e))).f
def S52 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b (p o x)→A n1 C y z x→A n2 True u z b→C
def S84 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b o→A n1 C x b o→A n2 True y x (p z a)→E a x
def S114 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b (p o x)→A n1 C y (p z (p u z)) b→A n2 True x z u→C
def S47 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b (p o x)→A n1 True y z x→A n2 True u z b→C
def S49 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b o→A n1 True x b o→A n2 True y x (p z a)→E a x
def S85 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b o→A n1 True x y (p z a)→A n2 True u o y→E a y
def S115 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b (p o x)→A n1 True x y z→A n2 True b y z→C
def S53 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b (p o x)→A n1 True y (p z (p u z)) b→A n2 True x z u→C
def S37 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 True a b (p o x)→A n1 True y z x→A n2 True u z b→E b x
def Z16 (N):=(((S52 N∧S84 N)∧(S114 N∧S47 N))∧((S49 N∧S85 N)∧(S115 N∧(S53 N∧S37 N))))
theorem K52{N}(I:Z16 N):S52 (succ N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>b.D λd e _=>I.2.2.2.1 (H.s.o b).t.s.t.r.r.t.s.d a (c.j d) e
theorem K84{N}(I:Z16 N):S84 (succ N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>b.D λ_ _ e=>d (I.2.1.2 (H.s.o b).t.s.t.r.r.t.s.d a c e)
theorem K114{N}(I:Z16 N):S114 (succ N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>b.D λd e _=>I.2.2.1 (H.s.o b).t.s.t.r.r.t.s.d a c ((e.j d.l.s).e d.r.l.s)
theorem K47{N}(I:Z16 N):S47 (succ N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>b.y (λd=>(L54 a c).s d) λd=>K52 I H.s.s.t.r.t.r.t.f a d c
theorem K49{N}(I:Z16 N):S49 (succ N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>b.y (λe=>L29 (a.e e)) λe=>d (K84 I H.s.s.t.r.t.r.t.f a e c)
theorem K85{N}(I:Z16 N):S85 (succ N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>a.D λ_ _ e=>d (I.2.2.2.2 (H.s.s.t.r.r.o a).t.s.t.r.d b e c).s
theorem K115{N}(I:Z16 N):S115 (succ N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>b.y (λd=>(L44 a).F (L118 (c.e d))) λd=>(L44 a).d (K49 I H.t.s.s.t.r.t.f d c a.s)
theorem K53{N}(I:Z16 N):S53 (succ N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>b.y (λd=>(L44 a).F (d.t (L71 (a.j d).s))) λd=>K114 I H.s.s.t.r.t.r.t.f a d c
theorem K37{N}(I:Z16 N):S37 (succ N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>a.y (λe=>d e.r.s) λe=>K47 I H.s.s.t.r.t.r.t.f e b c
theorem X16 (N:Nat):Z16 N:=N.rec (⟨⟨⟨λ_ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _=>B.z⟩⟩,⟨⟨λ_ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _ _ _=>B.z,⟨λ_ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _=>B.z⟩⟩⟩⟩) λ_ I=>⟨⟨⟨K52 I,K84 I⟩,⟨K114 I,K47 I⟩⟩,⟨⟨K49 I,K85 I⟩,⟨K115 I,⟨K53 I,K37 I⟩⟩⟩⟩
theorem L49{a b o x y z n0 n1 n2}:A n0 C a b o→A n1 True x b o→A n2 True y x (p z a)→E a x:=(X16 _).2.1.1 Be
theorem L16{a b o x y n0 n1}:A n0 C (p a b) (p o (p x o)) y→A n1 C b o x→E b y:=λa b=>Eb λc=>a.D λd e f=>c (L49 b ((e.j d.l.s).e d.r.l.s) f)
theorem L12{a b o x y z n0 n1 n2}:A n0 C a (p b (p o b)) x→A n1 C y b o→A n2 True z y a→E x y:=λa b c=>Eb λd=>c.y (λe=>d (L16 (a.i e) b).s) λe=>d (L14 a b e)
theorem L13{a b o x n0}:A n0 C a (p b (p (p o b) b)) x→E o x:=λa=>Eb λb=>a.D λc d _=>b (L118 (d.e (c.r.l.v (Er.z c.l)))).s
theorem L11{a b o x y z n0 n1 n2}:A n0 C a (p b (p o b)) x→A n1 True y b o→A n2 True z y a→E x y:=λa b c=>Eb λd=>b.y (λe=>d (L13 (a.j (Er.z (e.z Er)))).s) λe=>d (L12 a e c)
theorem L2{a b o x n0 n1}:A n0 C a b o→A n1 C a b x→E o x:=λa b=>Eb λc=>a.D λd e f=>c (L11 (b.j d) e f).s
theorem L102{a b o x n0}:A n0 C a (p b o) x→Lt b o:=λa=>Zt λb=>a.D λc=>(b.k c.r).F c.l
theorem L169{a b o x y n0 n1}:A n0 True a (p b o) x→A n1 True y o x→C:=λa b=>b.y (λc=>a.y (λd=>(c.b d).d.r.f) λd=>(L64 (d.e c)).f) λc=>c.D λd=>a.y (λe=>(L44 (c.e e)).r.f) λe=>e.D λf g=>(L57 (c.j d) (g.j (d.b f.r).s)).r.d (d.a f.r)
theorem L168{a b o x y n0 n1}:A n0 C a b o→A n1 True x (p y o) a→C:=λa b=>a.D λ_ _ c=>L169 b c
theorem L162{a b o x y n0 n1}:A n0 True a (p b (p (p o b) b)) x→A n1 True y o x→C:=λa b=>b.y (λc=>a.y (λd=>(c.b d).d.r.l.l.f) λd=>(L13 d).d.s c) λc=>c.D λd=>a.y (λe=>(L44 (c.e e)).r.l.l.f) λe=>(L64 ((c.j d).e ((L13 e).v d))).f
def S156 (N):=∀⦃a b n0⦄,B N 0 0 (w n0 1 0)→A n0 C a b a→C
def S163 (N):=∀⦃a b o x y n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b o→A n1 True x b o→A n2 True y a x→C
def S165 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b o→A n1 True x y a→A n2 True z o y→C
def S167 (N):=∀⦃a b o x y z n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))→A n0 True a (p b (p o (p x o))) y→A n1 True z y b→C
def S158 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a (p b (p o b)) x→A n1 True y b o→A n2 True z y x→C
def S160 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 C a b o→A n1 True x (p b (p o b)) y→A n2 True z a y→C
def S159 (N):=∀⦃a b o x y n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 True a b o→A n1 True x b o→A n2 True y a x→C
def S157 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 True a (p b (p o b)) x→A n1 True y b o→A n2 True z y x→C
def S164 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))→A n0 True a (p b (p o b)) x→A n1 True y z a→A n2 True u x z→C
def Z26 (N):=(((S156 N∧S163 N)∧(S165 N∧S167 N))∧((S158 N∧S160 N)∧(S159 N∧(S157 N∧S164 N))))
theorem K156{N}(I:Z26 N):S156 (succ N):=λ_ _ _ H=>λa=>a.D λb c d=>c.y (λe=>L162 (a.j (b.t (Er.z (e.z Er)))).s d) λe=>e.u λf _ g=>I.2.2.2.2 (H.o a).t.t.t.d (e.j f).s d g
theorem K163{N}(I:Z26 N):S163 (succ N):=λ_ _ _ _ _ _ _ _ H=>λa b c=>a.D λd _ e=>I.2.2.2.2 (H.o a).t.s.s.t.r.t.r.d (b.j d) c e
theorem K165{N}(I:Z26 N):S165 (succ N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>c.y (λd=>L168 a (b.j d)) λd=>d.D λe f _=>a.D λ_ _ g=>I.2.2.2.1 ((H.s.t.s.o c).t.r.r.o a).t.d (g.j e) f b
theorem K167{N}(I:Z26 N):S167 (succ N):=λ_ _ _ _ _ _ _ _ H=>λa b=>b.y (λc=>a.y (λd=>d.d.r.l.s c) λd=>d.D λe=>have f:=(e.r.r.u e.l).t c;O<|L72 (d.j (c.z (f.r.z f)))) λc=>c.D λd e=>e.y (λf=>((L71 (a.e d)).l.t f).d.l.f) λf=>I.1.1.1 (H.s.o b).t.d (f.e (L71 (a.e d)).l.s)
theorem K158{N}(I:Z26 N):S158 (succ N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>a.D λd e _=>I.2.2.1 (H.s.s.t.r.r.o a).t.s.t.r.d b ((e.j d.l.s).e d.r.l.s) c
theorem K160{N}(I:Z26 N):S160 (succ N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>b.y (λd=>(L62 (c.e d) a.s).l.f) λd=>K158 I H.s.s.t.r.r.t.s.t.f d a.s c
theorem K159{N}(I:Z26 N):S159 (succ N):=λ_ _ _ _ _ _ _ _ H=>λa b c=>a.y (λd=>c.y (λe=>((L118 (b.e d)).v e).d.r.f) λe=>e.D λf=>(L64 ((e.j f).e ((L118 (b.e d)).t f))).f) λd=>K163 I H.s.s.t.r.t.r.t.f d b c
theorem K157{N}(I:Z26 N):S157 (succ N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>b.y (λd=>L162 (a.j (Er.z (d.z Er))) c) λd=>K160 I H.s.s.t.r.r.t.s.t.f d a c
theorem K164{N}(I:Z26 N):S164 (succ N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>a.y (λd=>I.1.2.2 H.s.t.s.t.r.r.d (c.j d) b) λd=>K165 I H.s.s.t.r.t.r.t.f d b c
theorem X26 (N:Nat):Z26 N:=N.rec (⟨⟨⟨λ_ _ _=>B.z,λ_ _ _ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _=>B.z⟩⟩,⟨⟨λ_ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _ _=>B.z,⟨λ_ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _=>B.z⟩⟩⟩⟩) λ_ I=>⟨⟨⟨K156 I,K163 I⟩,⟨K165 I,K167 I⟩⟩,⟨⟨K158 I,K160 I⟩,⟨K159 I,⟨K157 I,K164 I⟩⟩⟩⟩
theorem L157{a b o x y z n0 n1 n2}:A n0 True a (p b (p o b)) x→A n1 True y b o→A n2 True z y x→C:=(X26 _).2.2.2.1 Be
theorem L150{a b o x n0 n1}:A n0 C a b o→A n1 True x b a→C:=λa b=>a.D λc d e=>L157 (b.j c) d e
theorem L1{a b o x y z u v n0 n1 n2 n3}:A n0 True b a o→A n1 True a x y→A n2 True y x z→A n3 True x z u→P o u v→E a v:=λa b c d e=>Eb λf=>c.y (λg=>d.y (λh=>f (L0 a b (e.j (h.t (Er.z g)))).s) λh=>((L57 (h.j g) b).t (L102 (h.j g))).f) λg=>
  L150 g b
theorem all (n:Nat):U n:=λ_ _ _ _=>L2
theorem M0{a b o x y z u v}(n:Nat):A n True b a o→A n True a x y→A n True y x z→A n True x z u→P o u v→E a v:=L1
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n)) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
