import JudgeProblem
set_option maxRecDepth 9999
namespace submission
noncomputable section
abbrev Tr:=True
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
def cg:=@congrArg
open Nat renaming succ->sc,zero->ze,lt->nl,le->ne,lt_add_of_pos_right->pr,lt_add_of_pos_left->pl,le_add_right->ar,lt_of_le_of_lt->ly,le_trans->lx,le_of_eq->lq
open T Nat
set_option autoImplicit true
abbrev C:=False
abbrev p:=c ze
def E(a b:T):=a=b
def Er:E H H:=rfl
def Eb:(¬E H I->C)->E H I:=Classical.byContradiction
def E.s:E H I->E I H:=Eq.symm
def E.t:E H I->E I L->E H L:=Eq.trans
def E.u(e:E H I)(f:E L I):E H L:=Eq.trans e f.symm
def E.v(e:E I H):E I L->E H L:=Eq.trans e.symm
def E.l(e:E (c H L S) (c I Y J)):E L Y:=T.noConfusion e λ_ e _=>e
def E.r(e:E (c H L S) (c I Y J)):E S J:=T.noConfusion e λ_ _=>id
def E.z(e:E I S):E L Y->E (c H I L) (c H S Y):=congr (cg _ e)
def E.a(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).l
def E.b(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).r
def tag:T->Nat:=T.rec (λi=>sc (i.add i)) λi _ _ _ _=>i.add i
def E.x(e:E H I):(tag H).beq (tag I)=false->C:=(ne_of_beq_eq_false · (cg tag e))
def O{r}:C->r:=False.elim
abbrev Rel:=Prop->T->T->T->Prop
def W(P:Nat->Prop):=∃k,∀n,ne k n->P n
def m:T->Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
def ml:m I<m (c H I L):=pr (m0 L)
def mr:m L<m (c H I L):=pl (m0 I)
def D(k:Nat)(a b:T):=ne ((m a).add k) (m b)
abbrev Le:=D ze
abbrev Lt:=D ze.succ
def Z:D ze H H:=le.refl
def dn(h:D H I S)(l:m L<m I):D H.succ L S:=lx (Nat.add_lt_add_right l H) h
def D.l(h:D H (c I L S) Y):D H.succ L Y:=dn h ml
def D.r(h:D H (c I L S) Y):D H.succ S Y:=dn h mr
def D.v:D H I L->D ze I L:=le_of_add_right_le
def Zl(h:D ze.succ I H->C):D ze H I:=Nat.le_of_not_lt h
def Zt(h:D ze I H->C):D ze.succ H I:=Nat.lt_of_not_le h
def E.d(e:E H I):D ze I H:=lq (cg m e.symm)
def D.e(h:D H I S)(e:E I L):D H L S:=e.rec h
def D.i(h:D H I S)(e:E L I):D H L S:=e.symm.rec h
def D.t(h:D H L Y)(l:D (sc I) S L):D H.succ S Y:=dn h (ly (ar _ I) l)
def D.u(h:D H I S)(l:D ze L I):D H L S:=lx (Nat.add_le_add_right l H) h
def D.w(h:D (sc H) I L):D ze.succ I L:=ly (ar _ H) h
def D.f{r}(h:D (sc H) I I):r:=O (Nat.not_lt.2 (ar _ H) h)
def D.h(h:D H J Y)(e:E J (c I L S)):=(h.e e).l
def D.k(h:D H J Y)(e:E J (c I L S)):=(h.e e).r
def D.o{r}(h:D H Y S)(e:E Y (c I S L)):r:=(h.h e).f
def D.s{r}(h:D H Y S)(e:E Y (c I L S)):r:=(h.k e).f
def D.d{r}(h:D (sc H) L I)(e:E L I):r:=(h.e e).f
def D.F{r}(h:D (sc H) L I)(e:E I L):r:=(h.i e).f
section
class Rules where R:Rel->T->T->T->Prop
open Rules
variable [Rules]
def F(J:Rel)(a b o):=∀K:Rel,(∀⦃q x y h⦄,J q x y h->K q x y h)->R K a b o
def A:Nat->Rel:=Nat.rec (λ_ _ _ _=>C) λ_ J q a b o=>F J a b o\/q/\E o (p a b)
def A.z(h:A ze H I L S):C:=h
def up(n:Nat):∀q a b o,A n q a b o->A (sc n) q a b o:=n.rec (λ_ _ _ _=>O) λ_ i _ _ _ _=>Or.imp_left λf K u=>f K λ_ _ _ _ h=>u (i _ _ _ _ h)
def A.w:A H I L S Y->A (sc H) I L S Y:=up H I L S Y
def A.d(h:A (sc H) C I L S):R (A H) I L S:=Or.resolve_right h And.left _ λ_ _ _ _=>id
def A.y{r}:A H I L S Y->(E Y (p L S)->C)->(A H C L S Y->C)->r:=H.casesOn O λ_ h x y=>O<|Or.elim h (λf=>y (.inl f)) λv=>x v.2
def A.s:A H C I L S->A H Tr I L S:=H.casesOn id λ_=>Or.imp_right (·.1.elim)
def A.le{n}(h:A n I L S Y)(l:ne n H):A H I L S Y:=l.rec h λ_=>A.w
def U(n):=∀⦃a b o x⦄,A n C a b o->A n C a b x->E o x
def A.q(h:A H C I L S)(u:U H)(l:A H C I L Y):E S Y:=u h l
def G:=ULift.{0} T
def total(a b):∃o,(∃n,A n C a b o)\/o=p a b/\¬∃o n,A n C a b o:=(Classical.em (∃o n,A n C a b o)).elim (.imp λ_=>.inl) λh=>⟨_,.inr ⟨rfl,h⟩⟩
def op(a b:G):G:=⟨(total a.1 b.1).choose⟩
def atom(a b:G):∃k,∀n,ne k n->A n Tr a.1 b.1 (op a b).1:=(total a.1 b.1).choose_spec.elim (·.elim λk h=>⟨k.succ,λ_=>A.le (n:=k.succ) (Or.imp_right (·.1.elim) h.w)⟩) λh=>⟨1,λ_=>A.le (n:=1) (.inr ⟨trivial,h.1⟩)⟩
def P(a b o):=∀n x,A n C a b x->E o x
def P.v(h:P I L S)(f:F (A H) I L Y):E S Y:=h H.succ Y (.inl f)
def P.i(h:P H I L)(e:E H S):P S I L:=e.rec h
def P.j(h:P H I L)(e:E I S):P H S L:=e.rec h
def Wp{Y:Nat->Prop}(u:∀n,U n)(a b:G)(h:W λn=>P a.1 b.1 (op a b).1->Y n):W Y:=h.imp λ_ h n e=>h n e λn x l=>(total a.1 b.1).choose_spec.elim (·.elim λk h=>u _ (h.le (ar k n)) (l.le (le_add_left n k))) λh=>(h.2 ⟨x,n,l⟩).elim
def gen(i:Nat):G:=⟨g i⟩
def ext{a b:G}:E a.1 b.1->a=b:=cg ULift.up
def A.u(h:A H C I L S):R (A H) I L S:=h.w.d
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=e.rec h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=e.rec h
abbrev Ag n(K:Rel->T->T->T->Prop):=∀{a b o x},A (sc n) C a b o->A (sc n) C a b x->¬E o x->K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat->Prop}(a b:G)(h:W λn=>A n Tr a.1 b.1 (op a b).1->P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat->Prop}(h:∀n,P n):W P:=⟨ze,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
def val{a b:G}(e:a=b):E a.1 b.1:=cg (λa:G=>a.1) e
end
section
open Rules
variable [Rules]
def A.D{n a b o}:A n False a b o->R (A n.pred) a b o:=n.casesOn False.elim λ_=>A.d
def Wh{k q a b o}{P:Nat->Prop}(l:A k q a b o)(h:W λn=>A n q a b o->P n):W P:=h.elim λj h=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l.le (le_of_add_left_le e))⟩
def w (n c l:Nat):=16^n*c+l
def B (N k j l:Nat):=k+(j+l)<N
def Bc(x j l:Nat):x+j+l=j+(x+l):=(Nat.add_assoc ..).trans (Nat.add_left_comm ..)
def Bl{N k j l:Nat}(h:k+(j+l)<N){x}(e:x=j+l):k+x<N:=e ▸ h
def Bs{N l:Nat}(h:l<N):B N 0 0 l:=Nat.lt_of_le_of_lt (Nat.le_of_eq ((Nat.zero_add _).trans (Nat.zero_add l))) h
def Be{l}:B (sc l) 0 0 l:=Bs le.refl
def B.z{k j l}{P:Prop}(h:B ze k j l):P:=absurd h (not_lt_zero _)
def B.s{N k j n c l}(h:B N k j (w n c l)):B N k (w n c j) l:=Bl h (Bc ..)
def B.r{N k j n c l}(h:B N k (w n c j) l):B N k j (w n c l):=Bl h (Bc ..).symm
def B.t{N k j n c l}(h:B N k j (w n (sc c) l)):B N (w n 1 k) j (w n c l):=Nat.lt_of_le_of_lt (Nat.le_of_eq (Bc (16^n*1) k _)) (Bl h ((Nat.add_left_comm ..).trans (cg (j+·) ((Bc ..).symm.trans (cg (·+l) (Nat.mul_add (16^n) c 1).symm)))))
def B.o{N k j n l q a b o}:B N k j (w n 1 l)->A n q a b o->B N k j (w n.pred 16 l):=n.casesOn (λ_=>False.elim) λn h _=>Eq.subst (motive:=λx=>k+(j+(x+l))<N) (Nat.mul_one (16^n*16)) h
def B.f{N k j l}(h:B N k j l):B N 0 0 k:=Bs (Nat.lt_of_le_of_lt (ar ..) h)
def B.d{N k j n c l}(h:B (sc N) k j (w n (sc c) l)):B N 0 0 k:=Bs (Nat.lt_of_lt_of_le (pr (Nat.add_pos_right j (Nat.add_pos_left (Nat.mul_pos (Nat.pow_pos (succ_pos 15)) (succ_pos c)) l))) (le_of_lt_succ h))
attribute [irreducible] w B
end
abbrev C0(K:Rel)(a b o:T):=∀{x y z},E b (p y (p y z))->K Tr o y z->K Tr x o a->C
instance:Rules:=⟨λK a b o=>C0 K a b o->C⟩
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y:T}{n:Nat}
def R0:A n Tr b x y->A n Tr a b o->F (A n) o (p x (p x y)) b:=λa b _ Y I=>I Er (Y a) (Y b)
def L0{a b o x y z n0 n1}:A n0 Tr a b o->A n1 Tr b x y->P o (p x (p x y)) z->E z b:=λh1 h0 h=>We<|Wh h0<|Wh h1<|Wi λ_ h1 h0=>h.v (R0 h0 h1)
def S157 (N):=∀⦃a b o x y n0⦄,B N 0 0 (w n0 1 0)->A n0 C a (p b o) (p x y)->Lt y o
def S49 (N):=∀⦃a b o x n0⦄,B N 0 0 (w n0 1 0)->A n0 Tr a b (p o x)->Le x b
def S158 (N):=∀⦃a b o x n0⦄,B N 0 0 (w n0 1 0)->A n0 Tr (p a b) o x->Le b x
def Z1 (N):=(S157 N/\(S49 N/\S158 N))
def K157{N}(I:Z1 N):S157 (sc N):=λ_ _ _ _ _ _ H=>λa=>Zt λb=>a.D λc d=>((b.k c.r).u (I.2.2 (H.o a).t.d d)).f
def K49{N}(I:Z1 N):S49 (sc N):=λ_ _ _ _ _ H=>λa=>Zl λb=>a.y (λc=>b.F c.r) λc=>c.D λd=>((b.k d).t (K157 I H.t.f (c.j d))).f
def K158{N}(I:Z1 N):S158 (sc N):=λ_ _ _ _ _ H=>λa=>Zl λb=>a.y (λc=>(b.h c).r.f) λc=>c.D λ_ _ d=>(b.u (I.2.1 (H.o a).t.d d)).f
def X1 (N:Nat):Z1 N:=N.rec (⟨λ_ _ _ _ _ _=>B.z,⟨λ_ _ _ _ _=>B.z,λ_ _ _ _ _=>B.z⟩⟩) λ_ I=>⟨K157 I,⟨K49 I,K158 I⟩⟩
def L157{a b o x y n0}:A n0 C a (p b o) (p x y)->Lt y o:=(X1 _).1 Be
def L49{a b o x n0}:A n0 Tr a b (p o x)->Le x b:=(X1 _).2.1 Be
def L158{a b o x n0}:A n0 Tr (p a b) o x->Le b x:=(X1 _).2.2 Be
def L28{a b o n0}:A n0 C a b (p o b)->C:=λa=>a.D λb=>(L157 (a.j b)).s b
def L155{a b o x y z u n0 n1}:A n0 Tr a b (p o (p x y))->A n1 Tr b z u->Le y u:=λa b=>Zl λc=>a.y (λd=>(c.u (L158 (b.i d.r.s))).f) λd=>d.D λe=>((c.u (L158 (b.i e))).t (L157 (d.j e))).r.f
def L95{a b o n0}:A n0 Tr a b (p o b)->E a o:=λa=>Eb λb=>a.y (λc=>b c.l.s) λc=>L28 c
def L201{a b n0}:A n0 Tr a b b->C:=λa=>a.y (λb=>b.d.r.f) λb=>b.D λc=>(L157 ((b.j c).e c)).f
def S298 (N):=∀⦃a b o x n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))->A n0 C (p a b) o x->A n1 C b o x->C
def S296 (N):=∀⦃a b o x n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))->A n0 C (p a b) o x->A n1 Tr b o x->C
def S299 (N):=∀⦃a b o x y n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))->A n0 C (p a b) o x->A n1 Tr y x b->C
def S207 (N):=∀⦃a b o x n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))->A n0 Tr (p a b) o x->A n1 Tr b o x->C
def S300 (N):=∀⦃a b o x y n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))->A n0 Tr a b (p o x)->A n1 Tr y b x->C
def Z6 (N):=((S298 N/\S296 N)/\(S299 N/\(S207 N/\S300 N)))
def K298{N}(I:Z6 N):S298 (sc N):=λ_ _ _ _ _ _ H=>λa b=>b.D λ_ _ c=>I.2.1 (H.s.o b).t.r.t.s.d a c
def K296{N}(I:Z6 N):S296 (sc N):=λ_ _ _ _ _ _ H=>λa b=>b.y (λc=>L28 (a.e c)) λc=>K298 I H.s.t.r.t.f a c
def K299{N}(I:Z6 N):S299 (sc N):=λ_ _ _ _ _ _ _ H=>λa b=>a.D λ_ _ c=>I.2.2.2 (H.s.t.r.o a).t.d c b
def K207{N}(I:Z6 N):S207 (sc N):=λ_ _ _ _ _ _ H=>λa b=>a.y (λc=>(L95 (b.e c)).d.r.f) λc=>K296 I H.s.t.r.t.f c b
def K300{N}(I:Z6 N):S300 (sc N):=λ_ _ _ _ _ _ _ H=>λa b=>a.y (λc=>L201 (b.e c.r)) λc=>c.D λd e=>b.y (λf=>(L49 a).s f) λf=>f.D λg h _=>I.2.2.1 ((H.s.o b).t.r.o a).t.d e ((h.j (d.a g).s).e (d.b g).r.s)
def X6 (N:Nat):Z6 N:=N.rec (⟨⟨λ_ _ _ _ _ _=>B.z,λ_ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _=>B.z,⟨λ_ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _=>B.z⟩⟩⟩) λ_ I=>⟨⟨K298 I,K296 I⟩,⟨K299 I,⟨K207 I,K300 I⟩⟩⟩
def L207{a b o x n0 n1}:A n0 Tr (p a b) o x->A n1 Tr b o x->C:=(X6 _).2.2.1 Be
def L200{a b o x n0 n1}:let B:=p b (p b o);A n0 Tr a B x->A n1 Tr (p B x) b o->C:=λa b=>a.y (λc=>((L158 b).k c).r.r.f) λc=>c.D λd e _=>L207 b ((e.j d.l.s).e d.r.r.s)
def L199{a b o x n0 n1}:A n0 C a b (p b o)->A n1 Tr x b o->C:=λa b=>a.D λc d _=>L200 (b.j c) (d.i (c.z Er))
def L198{a b o x n0 n1}:A n0 Tr a b (p b o)->A n1 Tr x b o->C:=λa b=>a.y (λc=>L201 (b.e c.r)) λc=>L199 c b
def L196{a b o x y z n0 n1}:A n0 C a (p b (p o (p o x))) y->A n1 Tr z o x->C:=λa b=>a.D λc d _=>L198 (d.e (c.r.r.v (c.r.l.z Er))) (b.j c.r.l)
def L47{a b o x y z u n0 n1}:A n0 C a (p b o) x->A n1 Tr y o (p z u)->E o u:=λa b=>Eb λc=>b.y (λd=>c d.r.s) λd=>d.D λe f _=>L196 (a.j (Er.z e)) f
def L106{a b o x y z n0 n1}:A n0 Tr a (p b o) (p x y)->A n1 Tr z o y->E (p b o) y:=λa b=>Eb λc=>a.y (λd=>c d.r.s) λd=>d.D λe=>b.y (λf=>(L157 d).s f) λf=>f.D λg h _=>let i:=(e.r.a g).s;L196 (d.j (Er.z (e.r.t (Er.z ((e.r.b g).t (i.z Er)))))) (h.j i)
def L105{a b o x y z u n0 n1 n2}:A n0 Tr a (p b o) x->A n1 Tr y z x->A n2 Tr u o z->E (p b o) z:=λa b c=>Eb λd=>b.y (λe=>d (L106 (a.e e) c)) λe=>e.D λf g=>let h:=c.e f;a.y (λi=>g.y (λj=>(((L49 h).r.h j).k i).r.f) λj=>j.u λ_ _ k=>((L49 h).r.u (L49 (k.e i))).r.f) λi=>let j:=L47 i h;let k:=L95 (c.e (f.t (Er.z j.s)));i.D λl=>O<|d ((((l.l.u (k.t (j.a l.r))).t k).z j).u f)
def L148{a b o x y z n0 n1}:A n0 C a b (p o x)->A n1 Tr y z b->Lt x z:=λa b=>Zt λc=>a.D λd=>((c.u (L49 (b.e d))).t (L157 (a.j d))).f
def S146 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))->A n0 C a b (p o x)->A n1 C y z x->A n2 Tr u z b->C
def S171 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))->A n0 C a b o->A n1 C x b o->A n2 Tr y x (p z a)->E a x
def S134 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))->A n0 C a b (p o x)->A n1 Tr y z x->A n2 Tr u z b->C
def S143 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))->A n0 C a b o->A n1 Tr x b o->A n2 Tr y x (p z a)->E a x
def S172 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))->A n0 C a b o->A n1 Tr x y (p z a)->A n2 Tr u o y->E a y
def S147 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))->A n0 C a b (p o x)->A n1 Tr y (p z (p z u)) b->A n2 Tr x z u->C
def S132 (N):=∀⦃a b o x y z u n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))->A n0 Tr a b (p o x)->A n1 Tr y z x->A n2 Tr u z b->E b x
def S181 (N):=∀⦃a b o x y z n0 n1 n2⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 0)))->A n0 Tr a b (p o x)->A n1 Tr x y z->A n2 Tr b y z->E b x
def Z15 (N):=(((S146 N/\S171 N)/\(S134 N/\S143 N))/\((S172 N/\S147 N)/\(S132 N/\S181 N)))
def K146{N}(I:Z15 N):S146 (sc N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>b.D λd e _=>I.2.1.2 (H.s.o b).t.s.t.r.r.t.s.d a (c.j d) e
def K171{N}(I:Z15 N):S171 (sc N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>b.D λ_ _ e=>d (I.2.1.1 (H.s.o b).t.s.t.r.r.t.s.d a c e)
def K134{N}(I:Z15 N):S134 (sc N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>b.y (λd=>(L148 a c).s d) λd=>K146 I H.s.s.t.r.t.r.t.f a d c
def K143{N}(I:Z15 N):S143 (sc N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>b.y (λe=>L28 (a.e e)) λe=>d (K171 I H.s.s.t.r.t.r.t.f a e c)
def K172{N}(I:Z15 N):S172 (sc N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>a.D λ_ _ e=>d (I.2.2.1 (H.s.s.t.r.r.o a).t.s.t.r.d b e c).s
def K147{N}(I:Z15 N):S147 (sc N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>b.y (λd=>L196 (a.j d) c) λd=>d.D λe f _=>L28 (a.e (Er.z (I.2.2.2 (H.s.o b).t.s.t.r.r.t.s.d a.s c ((f.j e.l.s).e e.r.r.s)).s))
def K132{N}(I:Z15 N):S132 (sc N):=λ_ _ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>a.y (λe=>d e.r.s) λe=>K134 I H.s.s.t.r.t.r.t.f e b c
def K181{N}(I:Z15 N):S181 (sc N):=λ_ _ _ _ _ _ _ _ _ H=>λa b c=>Eb λd=>c.y (λe=>d (L95 (b.e e)).s) λe=>b.y (λf=>L28 (e.e f)) λf=>d (K143 I H.t.s.s.t.r.t.f f e.s a).s
def X15 (N:Nat):Z15 N:=N.rec (⟨⟨⟨λ_ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _=>B.z⟩⟩,⟨⟨λ_ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _=>B.z⟩⟩⟩) λ_ I=>⟨⟨⟨K146 I,K171 I⟩,⟨K134 I,K143 I⟩⟩,⟨⟨K172 I,K147 I⟩,⟨K132 I,K181 I⟩⟩⟩
def L132{a b o x y z u n0 n1 n2}:A n0 Tr a b (p o x)->A n1 Tr y z x->A n2 Tr u z b->E b x:=(X15 _).2.2.1 Be
def S96 (N):=∀⦃a b o x y z u n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))->A n0 C a b o->A n1 C x b o->A n2 Tr y a z->A n3 Tr u x z->E a x
def S94 (N):=∀⦃a b o x y z u n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))->A n0 C a b o->A n1 Tr x b o->A n2 Tr y a z->A n3 Tr u x z->E a x
def S97 (N):=∀⦃a b o x y z u v n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))->A n0 C a b o->A n1 Tr x a y->A n2 Tr z u y->A n3 Tr v o u->E a u
def S101 (N):=∀⦃a b o x y z u v n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))->A n0 C a b o->A n1 Tr x y o->A n2 Tr z u y->A n3 Tr v u b->E b y
def S93 (N):=∀⦃a b o x y z u n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))->A n0 Tr a b o->A n1 Tr x b o->A n2 Tr y a z->A n3 Tr u x z->E a x
def S100 (N):=∀⦃a b o x y z u v n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))->A n0 Tr a b o->A n1 Tr x y o->A n2 Tr z u y->A n3 Tr v u b->E b y
def S104 (N):=∀⦃a b o x y z u v n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))->A n0 Tr a (p b (p b o)) x->A n1 Tr y b o->A n2 Tr z x u->A n3 Tr v y u->E x y
def Z16 (N):=((S96 N/\(S94 N/\S97 N))/\((S101 N/\S93 N)/\(S100 N/\S104 N)))
def K96{N}(I:Z16 N):S96 (sc N):=λ_ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>a.D λ_ _ f=>e (I.1.2.2 (H.o a).t.s.s.t.s.t.r.r.t.r.d b d c f).s
def K94{N}(I:Z16 N):S94 (sc N):=λ_ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>b.y (λf=>L28 (a.e f)) λf=>e (K96 I H.s.s.s.t.r.t.r.t.r.t.f a f c d)
def K97{N}(I:Z16 N):S97 (sc N):=λ_ _ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>a.D λ_ _ f=>e (I.2.2.1 (H.o a).t.s.s.s.t.r.t.r.t.r.d b c d f)
def K101{N}(I:Z16 N):S101 (sc N):=λ_ _ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>c.y (λf=>e (f.t (L105 (b.j f) a.s d)).s) λf=>f.D λg h _=>e (I.2.2.2 (H.s.t.r.t.s.s.o c).t.s.t.r.d (d.j g) h a.s b)
def K93{N}(I:Z16 N):S93 (sc N):=λ_ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>a.y (λf=>b.y (λg=>e (f.a g)) λg=>e (K94 I H.s.s.t.s.t.r.r.r.t.s.t.f g a d c).s) λf=>e (K94 I H.s.s.s.t.r.t.r.t.r.t.f f b c d)
def K100{N}(I:Z16 N):S100 (sc N):=λ_ _ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>a.y (λf=>e (L132 (b.e f) d c).s) λf=>e (K101 I H.s.s.s.t.r.t.r.t.r.t.f f b c d)
def K104{N}(I:Z16 N):S104 (sc N):=λ_ _ _ _ _ _ _ _ _ _ _ _ H=>λa b c d=>Eb λe=>a.y (λf=>c.y (λg=>(L155 (d.e (g.t (Er.z f))) b).r.r.f) λg=>L196 (g.j f) b) λf=>f.D λg h _=>e (I.2.1.2 (H.s.s.t.s.t.r.r.r.o a).t.s.t.r.d b ((h.j g.l.s).e g.r.r.s) d c).s
def X16 (N:Nat):Z16 N:=N.rec (⟨⟨λ_ _ _ _ _ _ _ _ _ _ _=>B.z,⟨λ_ _ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _ _ _=>B.z⟩⟩,⟨⟨λ_ _ _ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _ _=>B.z⟩,⟨λ_ _ _ _ _ _ _ _ _ _ _ _=>B.z,λ_ _ _ _ _ _ _ _ _ _ _ _=>B.z⟩⟩⟩) λ_ I=>⟨⟨K96 I,⟨K94 I,K97 I⟩⟩,⟨⟨K101 I,K93 I⟩,⟨K100 I,K104 I⟩⟩⟩
def L93{a b o x y z u n0 n1 n2 n3}:A n0 Tr a b o->A n1 Tr x b o->A n2 Tr y a z->A n3 Tr u x z->E a x:=(X16 _).2.1.2 Be
def L11{a b o x y z n0 n1 n2}:A n0 C a (p b (p b o)) x->A n1 Tr y b o->A n2 Tr z y a->E x y:=λa b c=>Eb λd=>a.D λe f g=>d (L93 b ((f.j e.l.s).e e.r.r.s) c g).s
def L2{a b o x n0 n1}:A n0 C a b o->A n1 C a b x->E o x:=λa b=>Eb λc=>a.D λd e f=>c (L11 (b.j d) e f).s
def L291{a b o n0}:A n0 C a (p b a) o->C:=λa=>a.D λb c d=>d.y (λe=>c.y (λf=>((b.r.b e).v f).d.l.f) λf=>f.u λ_ _ g=>L201 (g.e (b.r.b e).s)) λe=>e.u λf=>((L157 ((e.j f).e b.r)).u (L158 (c.i f))).f
def L290{a b o x n0 n1}:A n0 C a b o->A n1 Tr x a b->C:=λa b=>a.D λc d e=>b.y (λf=>L291 (a.j (c.t (Er.z (c.b f))))) λf=>f.D λg h=>((L155 (e.e g) d).u (L158 (h.i c))).r.f
def L1{a b o x y z u v n0 n1 n2 n3}:A n0 Tr b a o->A n1 Tr a x y->A n2 Tr x y z->A n3 Tr x z u->P o u v->E a v:=λa b c d e=>Eb λf=>c.y (λg=>d.y (λh=>f (L0 a b (e.j (h.t (Er.z g)))).s) λh=>h.D λi j _=>let k:=g.v i;L198 (b.e (k.r.t (k.l.s.z Er))) (j.j k.l.s)) λg=>L290 g b
def all (n:Nat):U n:=λ_ _ _ _=>L2
def M0{a b o x y z u v}(n:Nat):A n Tr b a o->A n Tr a x y->A n Tr x y z->A n Tr x z u->P o u v->E a v:=L1
def Y(n:Nat):E (g 0) (g 1)->C:=λa=>a.x rfl
instance magma:Magma G:=⟨λa b=>op b a⟩
def goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n)) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _->C) (val (h (gen 0) (gen 1)))⟩
end
end submission
theorem submission:Goal:=submission.goal
