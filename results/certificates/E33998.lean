import JudgeProblem
set_option maxRecDepth 8192
namespace submission
noncomputable section
inductive T | o | v (i:Nat) | f (g:Nat) (a b:T)
open T
def sub (s:Nat→T) (t:T):T:=t.rec o s fun g _ _ a b=>f g a b
theorem sub_f:sub s (f g a b)=f g (sub s a) (sub s b):=rfl
theorem sub_sub (h:∀ i,sub r (s i)=q i) (t:T):sub r (sub s t)=sub q t:=by
 induction t with
 | o=>rfl
 | v i=>exact h i
 | f g a b p q=>simp only [sub_f,p,q]
abbrev Rules:=List (T × T)
inductive Step (R:Rules):T→T→Prop
 | root {p} (s):p∈R→Step R (sub s p.1) (sub s p.2)
 | left {a c} (g b):Step R a c→Step R (f g a b) (f g c b)
 | right {b c} (g a):Step R b c→Step R (f g a b) (f g a c)
inductive Steps (R:Rules):T→T→Prop
 | nil {a}:Steps R a a
 | cons {a b c}:Step R a b→Steps R b c→Steps R a c
theorem Steps.map (k:T→T) (m:∀ a b,Step R a b→Step R (k a) (k b)) (p:Steps R a b)
  (q:Steps R (k b) c):Steps R (k a) c:=by
 induction p with
 | nil=>exact q
 | cons s _ I=>exact .cons (m _ _ s) (I q)
theorem Steps.trans (p:Steps R a b) (q:Steps R b c):Steps R a c:=
 p.map id (fun _ _ h=>h) q
theorem Steps.both (p:Steps R a c) (q:Steps R b d):Steps R (f g a b) (f g c d):=
 p.map (f g · b) (fun _ _=>.left g b) (q.map (f g c) (fun _ _=>.right g c) .nil)
theorem lift (h:∀ i,Steps R (s i) (r i)):∀ t,Steps R (sub s t) (sub r t)
 | o=>.nil
 | v i=>h i
 | f _ a b=>(lift h a).both (lift h b)
def Join (R:Rules) (a b:T):=∃ c,Steps R a c∧Steps R b c
theorem Join.symm:Join R a b→Join R b a:=fun ⟨c,p,q⟩=>⟨c,q,p⟩
def same (a:T):T→Bool:=
 a.rec (·.rec true (fun _=>false) fun _ _ _ _ _=>false)
  (fun i t=>t.rec false i.beq fun _ _ _ _ _=>false)
  fun g _ _ p q t=>t.rec false (fun _=>false) fun h c d _ _=>g.beq h&&(p c&&q d)
theorem both {a b:Bool} (h:(a&&b)=true):a=true∧b=true:=by simpa using h
theorem either {a b:Bool} (h:(a||b)=true):a=true∨b=true:=by simpa using h
theorem eq (h:Nat.beq a b=true):a=b:=by simpa using h
theorem all {R:Rules} (h:R.all k=true):∀ p∈R,k p=true:=List.all_eq_true.1 h
theorem same_eq:∀ {a b},same a b=true→a=b
 | o,o,_=>rfl
 | v _,v _,h=>congrArg v (eq h)
 | f _ a b,f _ _ _,h=>by
  have ⟨p,q⟩:=both h
  rw [eq p,same_eq (a:=a) (both q).1,same_eq (a:=b) (both q).2]
inductive Gt (w:T→Nat):T→T→Prop
 | o:Gt w (f g a b) o
 | fst:Gt w (f g a b) a
 | snd:Gt w (f g a b) b
 | inFst:Gt w a t→Gt w (f g a b) t
 | inSnd:Gt w b t→Gt w (f g a b) t
 | top:Gt w (f g a b) c→Gt w (f g a b) d→w (f h c d)≤w (f g a b)→
  w (f h c d) < w (f g a b)∨h < g→Gt w (f g a b) (f h c d)
 | left:Gt w a c→Gt w (f g a b) d→w (f g c d)≤w (f g a b)→Gt w (f g a b) (f g c d)
 | right:Gt w b d→w (f g a d)≤w (f g a b)→Gt w (f g a b) (f g a d)
abbrev Low (w):=Acc fun t s=>Gt w s t
theorem acc_f (n g:Nat):∀ a,Low w a→∀ b,Low w b→w (f g a b)≤n→Low w (f g a b):=by
 induction n using Nat.strongRecOn generalizing g with | _ n N
 induction g using Nat.strongRecOn with | _ g G
 intro a p;induction p with | intro a p A
 intro b q;induction q with | intro b q B
 refine fun l=>⟨_,fun t=>?_⟩
 induction t with
 | o=>exact fun _=>⟨_,nofun⟩
 | v=>exact fun _=>⟨_,nofun⟩
 | f h c d C D=>
  intro r;cases r with
  | fst=>exact ⟨_,p⟩
  | snd=>exact ⟨_,q⟩
  | inFst r=>exact p _ r
  | inSnd r=>exact q _ r
  | top x y m r=>exact r.elim (fun r=>N _ (by omega) h c (C x) d (D y) .refl) fun r=>G h r c (C x) d (D y) (by omega)
  | left x y m=>exact A c x d (D y) (by omega)
  | right y m=>exact B d y (by omega)
theorem acc:∀ t,Low w t
 | o | v _=>⟨_,nofun⟩
 | f g a b=>acc_f _ g a (acc a) b (acc b) .refl
structure Scale where
 w:T→Nat
 test:Nat→T→T→Bool
 le:test e a b=true→∀ s,w (sub s b)+e≤w (sub s a)
 mono:w c≤w a→w d≤w b→w (f g c d)≤w (f g a b)
def flat:Scale:=⟨fun _=>0,fun e _ _=>e.beq 0,fun h _=>by simp [eq h],fun h _=>h⟩
def gt (W:Scale) (s:T):T→Bool:=
 s.rec (fun _=>false) (fun _ _=>false) fun g a b A B t=>
  let S:=f g a b
  let inside t:=same a t||same b t||A t||B t
  t.rec true (fun i=>inside (v i)) fun h c d C D=>
   W.test 0 S (f h c d)&&((Nat.blt h g||W.test 1 S (f h c d))&&(C&&D)||
    g.beq h&&(same a c&&B d||A c&&D))||inside (f h c d)
theorem gt_Gt (s):∀ x t,gt W x t=true→Gt W.w (sub s x) (sub s t):=by
 intro x;induction x with
 | o=>nofun
 | v=>nofun
 | f g a b A B=>
  have I t (h:(same a t||same b t||gt W a t||gt W b t)=true):
    Gt W.w (sub s (f g a b)) (sub s t):=by
   simp at h
   rcases h with ((h | h) | h) | h
   ·exact same_eq h▸.fst
   ·exact same_eq h▸.snd
   ·exact .inFst (A t h)
   ·exact .inSnd (B t h)
  intro t;induction t with
  | o=>exact fun _=>.o
  | v i=>exact I _
  | f h c d C D=>
   intro p
   refine (either p).elim (fun p=>?_) (I _)
   have l:=W.le (both p).1 s
   refine (either (both p).2).elim (fun p=>?_) fun p=>?_
   ·refine .top (C (both (both p).2).1) (D (both (both p).2).2) l ?_
    exact (either (both p).1).symm.imp (W.le · s) Nat.le_of_ble_eq_true
   ·cases eq (both p).1
    refine (either (both p).2).elim (fun p=>?_) fun p=>?_
    ·cases same_eq (both p).1;exact .right (B d (both p).2) l
    ·exact .left (A c (both p).1) (D (both p).2) l
def Ends (R:Rules):=∃ w,∀ a b,Step R a b→Gt w a b
theorem ends (W:Scale) (h:R.all (fun p=>W.test 0 p.1 p.2&&gt W p.1 p.2)=true):Ends R:=by
 refine ⟨W.w,fun a b p=>And.left (b:=W.w b≤W.w a) ?_⟩
 induction p with
 | root s m=>have h:=both (all h _ m);exact ⟨gt_Gt s _ _ h.2,W.le h.1 s⟩
 | left g b _ h=>exact (fun l=>⟨.left h.1 .snd l,l⟩) (W.mono h.2 .refl)
 | right g a _ h=>exact (fun l=>⟨.right h.1 l,l⟩) (W.mono .refl h.2)
abbrev Env:=List (Nat × T)
def look {α:Type} (i:Nat) (no:α) (yes:T→α) (e:Env):α:=
 e.rec no fun p _ r=>p.rec fun j t=>(i.beq j).rec r (yes t)
def get (e:Env) (i:Nat):=look i o id e
def fit (no:Bool) (l:T):T→Env→(Env→Bool)→Bool:=
 l.rec (fun t e k=>t.rec (k e) (fun _=>no) fun _ _ _ _ _=>no)
  (fun i t e k=>look i (k ((i,t) :: e)) (fun u=>(same u t).rec no (k e)) e)
  fun g _ _ A B t e k=>t.rec no (fun _=>no) fun h c d _ _=>
   (g.beq h).rec no (A c e fun e=>B d e k)
def Has (s:Nat→T) (e:Env):=∀ i,look i True (s i=·) e
theorem look_eq (i) (e:Env):(∀ α (n:α) y,look i n y e=n)∨
  ∀ α (n:α) y,look i n y e=y (get e i):=by
 induction e with
 | nil=>exact .inl fun _ _ _=>rfl
 | cons p e I=>cases h:i.beq p.1<;>simp only [get,look,h]<;>first | exact I | simp
theorem fit_ok (l):∀ t e k,fit no l t e k=true→
  no=true∨∃ x,k x=true∧∀ s,Has s x→Has s e∧sub s l=t:=by
 induction l with intro t e k h
 | o=>cases t<;>first | exact .inl h | exact .inr ⟨e,h,fun _ p=>⟨p,rfl⟩⟩
 | v i=>
  change look i (k ((i,t) :: e)) (fun u=>(same u t).rec (motive:=fun _=>Bool) no (k e)) e=true at h
  rcases look_eq i e with p | p<;>rw [p] at h
  ·refine .inr ⟨_,h,fun s q=>⟨fun j=>?_,by have:=q i;simp only [look,Nat.beq_refl] at this;exact this⟩⟩
   have:=q j
   cases c:j.beq i
   ·simp only [look,c] at this;exact this
   ·rw [eq c,p];trivial
  ·cases c:same (get e i) t<;>rw [c] at h
   ·exact .inl h
   ·exact .inr ⟨e,h,fun s q=>⟨q,(p _ _ _▸q i :).trans (same_eq c)⟩⟩
 | f g a b A B=>
  cases t with
  | f j c d=>
   dsimp only [fit] at h
   cases n:g.beq j<;>rw [n] at h
   ·exact .inl h
   refine (A _ _ _ h).elim .inl fun ⟨x,h,p⟩=>(B _ _ _ h).imp id fun ⟨y,h,q⟩=>⟨y,h,fun s m=>?_⟩
   have q:=q s m;have p:=p s q.1
   exact ⟨p.1,by rw [sub_f,p.2,q.2,eq n]⟩
  | _=>exact .inl h
def norm (R:Rules) (n:Nat):T→(Nat→(T→Bool)→Bool)→(T→Bool)→Bool:=
 n.rec (fun _ _ _=>false) fun _ N t s=>t.rec (· o) s fun g _ _ A B k=>
  A fun a=>B fun b=>R.rec (k (f g a b)) fun p _ no=>p.rec fun l r=>
   fit no l (f g a b) [] fun e=>N r (fun i k=>look i (k o) k e) k
theorem norm_ok (u n):∀ t s (r:Nat→T) k,(∀ i k,s i k=true→k (r i)=true)→norm R n t s k=true→
  ∃ x,k x=true∧Steps R (sub u (sub r t)) (sub u x):=by
 induction n with
 | zero=>nofun
 | succ n N=>
  intro t s r k H;induction t generalizing k with intro h
  | o=>exact ⟨_,h,.nil⟩
  | v i=>exact ⟨_,H i k h,.nil⟩
  | f g a b A B=>
   have ⟨c,h,p⟩:=A _ h
   have ⟨d,h,q⟩:=B _ h
   suffices ∀ L:Rules,L ⊆ R→L.rec (motive:=fun _=>Bool) (k (f g c d)) (fun p _ no=>fit no p.1 (f g c d) []
     fun e=>norm R n p.2 (fun i k=>look i (k o) k e) k)=true→
     ∃ x,k x=true∧Steps R (sub u (f g c d)) (sub u x) from
    have ⟨x,h,r⟩:=this R (fun _ h=>h) h;⟨x,h,(p.both q).trans r⟩
   intro L;induction L with intro m h
   | nil=>exact ⟨_,h,.nil⟩
   | cons p L I=>
    refine (fit_ok _ _ _ _ h).elim (I fun _ h=>m (.tail _ h)) fun ⟨e,h,q⟩=>?_
    have ⟨x,h,r⟩:=N _ _ (get e) _ (fun i k=>by rcases look_eq i e with p | p<;>rw [p]<;>first | exact id | rw [get,p];exact id) h
    rw [← (q (get e) fun i=>by rcases look_eq i e with p | p<;>rw [p];trivial).2]
    rw [sub_sub fun _=>rfl] at r ⊢
    exact ⟨x,h,.cons (.root _ (m (.head _))) r⟩
def nf (R t):=norm R 1000 t fun i k=>k (v i)
theorem nf_ok (h:nf R t k=true) (u):∃ x,k x=true∧Steps R (sub u t) (sub u x):=
 sub_sub (s:=v) (r:=u) (fun _=>rfl) t▸norm_ok u _ t _ v k (fun _ _ h=>h) h
def joins (R a b):=same a b||nf R a fun a=>nf R b (same a)
theorem joins_ok (a b) (h:joins R a b=true) (u):Join R (sub u a) (sub u b):=
 (either h).elim (fun h=>same_eq (a:=a) h▸⟨_,.nil,.nil⟩) fun h=>
  have ⟨_,h,p⟩:=nf_ok h u;have ⟨_,h,q⟩:=nf_ok h u;⟨_,same_eq h▸p,q⟩
def occurs (i:Nat) (t:T):Bool:=t.rec false i.beq fun _ _ _ a b=>a||b
def size:T→Nat | f _ a b=>size a+size b+1 | _=>0
theorem inner (u):∀ t,occurs i t=true→size (u i)≤size (sub u t)
 | v _,h=>eq h▸Nat.le_refl _
 | f _ a b,h=>by
  have:=(either h).imp (inner u a) (inner u b)
  simp only [sub_f,size];omega
def bind (i:Nat) (t:T) (s:T→T) (k:(T→T)→Bool):Bool:=
 (occurs i t).rec
  (k fun x=>sub (fun j=>(i.beq j).rec (v j) t) (s x)) (t.rec true (fun _=>k s) fun _ _ _ _ _=>true)
def unify (n:Nat):T→T→(T→T)→((T→T)→Bool)→Bool:=
 n.rec (fun _ _ _ _=>false) fun _ N a b s k=>
  a.rec (b.rec (k s) (fun j=>bind j o s k) fun _ _ _ _ _=>true) (fun i=>bind i b s k)
   fun g c d _ _=>b.rec true (fun j=>bind j a s k) fun h x y _ _=>
    (g.beq h).rec true (N c x id fun r=>N (r d) (r y) (fun x=>r (s x)) k)
def Keeps (u) (s:T→T):=∀ t,sub u (s t)=sub u t
theorem bind_ok (h:bind i t s k=true) (e:u i=sub u t) (p:Keeps u s):
  ∃ s,Keeps u s∧k s=true:=by
 unfold bind at h
 cases c:occurs i t<;>rw [c] at h
 ·refine ⟨_,fun x=>(sub_sub (fun j=>?_) _).trans (p x),h⟩
  cases c:i.beq j
  ·rfl
  ·exact eq c▸e.symm
 cases t with
 | o=>cases c
 | v=>exact ⟨s,p,h⟩
 | f g a b=>
  have:=(either c).imp (inner u a) (inner u b)
  simp only [e,sub_f,size] at this;omega
theorem unify_ok (n):∀ {a b s k},unify n a b s k=true→sub u a=sub u b→Keeps u s→
  ∃ s,Keeps u s∧k s=true:=by
 induction n with
 | zero=>nofun
 | succ n N=>
  intro a b s k h e p
  cases a with
  | v i=>exact bind_ok h e p
  | o=>cases b with
   | o=>exact ⟨s,p,h⟩
   | v=>exact bind_ok (t:=o) h e.symm p
   | f=>cases e
  | f g c d=>cases b with
   | o=>cases e
   | v=>exact bind_ok h e.symm p
   | f j x y=>
    obtain ⟨rfl,e,e'⟩:=f.inj e
    simp only [unify,Nat.beq_refl] at h
    have ⟨r,q,h⟩:=N h e fun _=>rfl
    exact N h ((q _).trans (e'.trans (q _).symm)) fun _=>(q _).trans (p _)
def even:=sub fun i=>v (2*i)
def odd:=sub fun i=>v (2*i+1)
def mix (s r:Nat→T) (i:Nat):=if i % 2=0 then s (i / 2) else r (i / 2)
theorem even_eq:∀ t,sub (mix s r) (even t)=sub s t:=sub_sub fun i=>by
 show mix ..=_;simp [mix]
theorem odd_eq:∀ t,sub (mix s r) (odd t)=sub r t:=sub_sub fun i=>by
 show mix ..=_;rw [mix,if_neg (by omega)];congr;omega
def laps (l r t:T):((T→T)→T→Bool)→Bool:=
 t.rec (fun _=>true) (fun _ _=>true) fun g a b A B k=>
  unify 1000 (even (f g a b)) (odd l) id (k · (odd r))&&
   (A (k · <| f g · (even b))&&B (k · <| f g (even a) ·))
theorem peak (E:Ends R) (t):∀ x,Step R (sub s t) x→
  (∃ r,(∃ i y,Step R (s i) y)∧Steps R x (sub r t)∧∀ i,Steps R (s i) (r i))∨∃ p∈R,∃ r,
   ∀ k,laps p.1 p.2 t k=true→∃ m y,Keeps (mix s r) m∧k m y=true∧sub (mix s r) y=x:=by
 induction t with intro x h
 | o=>have ⟨_,E⟩:=E;nomatch E _ _ h
 | v i=>
  refine .inl ⟨fun j=>if j=i then x else s j,⟨i,x,h⟩,by simp [sub,Steps.nil],fun j=>?_⟩
  by_cases e:j=i<;>simp [e,Steps.nil];exact .cons h .nil
 | f g a b A B=>
  generalize e:sub s (f g a b)=z at h
  cases h with
  | root r m=>
   refine .inr ⟨_,m,r,fun k h=>?_⟩
   have ⟨m,p,h⟩:=unify_ok (u:=mix s r) _ (both h).1 (by rw [even_eq,odd_eq,e]) fun _=>rfl
   exact ⟨m,_,p,h,odd_eq _⟩
  | left _ _ h=>
   cases e
   refine (A _ h).imp (fun ⟨r,y,p,q⟩=>⟨r,y,p.both (lift q b),q⟩) fun ⟨p,m,r,q⟩=>⟨p,m,r,fun k h=>?_⟩
   have ⟨m,y,p,h,e⟩:=q _ (both (both h).2).1
   exact ⟨m,_,p,h,by rw [sub_f,e,even_eq];rfl⟩
  | right _ _ h=>
   cases e
   refine (B _ h).imp (fun ⟨r,y,p,q⟩=>⟨r,y,(lift q a).both p,q⟩) fun ⟨p,m,r,q⟩=>⟨p,m,r,fun k h=>?_⟩
   have ⟨m,y,p,h,e⟩:=q _ (both (both h).2).2
   exact ⟨m,_,p,h,by rw [sub_f,e,even_eq];rfl⟩
def resolved (R:Rules) (p:T × T):=
 R.all fun q=>laps q.1 q.2 p.1 fun m y=>joins R (m y) (m (even p.2))
def Resolved (R L:Rules):=∀ p∈L,resolved R p=true
theorem done:Resolved R []:=nofun
theorem more (h:resolved R p=true) (r:Resolved R L):Resolved R (p :: L):=
 List.forall_mem_cons.2 ⟨h,r⟩
theorem locally (E:Ends R) (C:Resolved R R) (p:Step R a b):∀ c,Step R a c→Join R c b:=by
 have root {p s x} (m:p∈R) (h:Step R (sub s p.1) x):Join R x (sub s p.2):=by
  rcases peak E _ _ h with ⟨r,_,p,q⟩ | ⟨q,n,r,h⟩
  ·exact ⟨_,p.trans (.cons (.root r m) .nil),lift q _⟩
  have ⟨_,y,p,h,e⟩:=h _ (all (C p m) q n)
  have:=joins_ok _ _ h (mix s r)
  rwa [p,p,e,even_eq] at this
 induction p with intro c q
 | root s m=>exact root m q
 | left g b p I=>
  generalize e:f g _ b=z at q
  cases q with
  | root s m=>exact (root m (e▸.left g b p)).symm
  | left _ _ q=>cases e;have ⟨_,x,y⟩:=I _ q;exact ⟨_,x.both .nil,y.both .nil⟩
  | right _ _ q=>cases e;exact ⟨_,.cons (.left _ _ p) .nil,.cons (.right _ _ q) .nil⟩
 | right g a p I=>
  generalize e:f g a _=z at q
  cases q with
  | root s m=>exact (root m (e▸.right g a p)).symm
  | left _ _ q=>cases e;exact ⟨_,.cons (.right _ _ p) .nil,.cons (.left _ _ q) .nil⟩
  | right _ _ q=>cases e;have ⟨_,x,y⟩:=I _ q;exact ⟨_,.both .nil x,.both .nil y⟩
theorem newman (E:Ends R) (C:Resolved R R):∀ b c,Steps R a b→Steps R a c→Join R b c:=by
 have ⟨w,G⟩:=E
 induction acc (w:=w) a with | intro a _ I
 intro b c p q
 cases p with
 | nil=>exact ⟨_,q,.nil⟩
 | cons x p=>cases q with
  | nil=>exact ⟨_,.nil,.cons x p⟩
  | cons y q=>
   have ⟨_,r,s⟩:=locally E C y _ x
   have ⟨_,p,r⟩:=I _ (G _ _ x) _ _ p r
   have ⟨_,r,q⟩:=I _ (G _ _ y) _ _ (s.trans r) q
   exact ⟨_,p.trans r,q⟩
def M (R):=Quot (Step R)
def mk (R):T→M R:=Quot.mk _
def op (g:Nat):M R→M R→M R:=
 Quot.lift (fun a=>Quot.lift (fun b=>mk R (f g a b)) fun _ _ h=>Quot.sound (.right g a h))
  fun _ _ h=>funext (Quot.ind fun b=>Quot.sound (.left g b h))
def value (e:List (M R)) (t:T):M R:=t.rec (mk R o) (e.getD · (mk R o)) fun g _ _=>op g
theorem holds (a b) (h:joins R a b=true) (e:List (M R)):value e a=value e b:=by
 have ⟨u,H⟩:=Classical.axiomOfChoice fun i=>Quot.exists_rep (e.getD i (mk R o))
 have V t:value e t=mk R (sub u t):=by
  induction t with
  | o=>rfl
  | v i=>exact (H i).symm
  | f g a b p q=>exact (congr (congrArg (op g) p) q :)
 have S {a b} (p:Steps R a b):mk R a=mk R b:=by
  induction p with
  | nil=>rfl
  | cons p _ q=>exact (Quot.sound p).trans q
 have ⟨_,p,q⟩:=joins_ok a b h u
 rw [V,V,S p,S q]
def normal (R:Rules) (t):=R.all fun q=>laps q.1 q.2 t fun _ _=>false
def apart (R a b):=nf R a fun a=>nf R b fun b=>normal R a&&normal R b&&unify 1000 a b id fun _=>false
theorem fails (E:Ends R) (C:Resolved R R) (a b) (h:apart R a b=true):
  mk R (sub (fun _=>o) a) ≠ mk R (sub (fun _=>o) b):=by
 have ⟨x,h,p⟩:=nf_ok h fun _=>o
 have ⟨y,h,q⟩:=nf_ok h fun _=>o
 have N {t z} (h:normal R t=true) (p:Steps R (sub (fun _=>o) t) z):sub (fun _=>o) t=z:=by
  generalize e:sub _ t=c at p
  cases p with
  | nil=>rfl
  | cons p=>
   rcases peak E _ _ (e▸p) with ⟨_,⟨_,_,p⟩,_⟩ | ⟨q,n,_,p⟩
   ·have ⟨_,E⟩:=E;nomatch E _ _ p
   ·have ⟨_,_,_,h,_⟩:=p _ (all h q n);cases h
 intro e
 have ⟨_,r,s⟩:=(congrArg (Quot.lift (Join R · (sub (fun _=>o) y)) fun _ _ h=>propext
  ⟨fun ⟨_,p,q⟩=>have ⟨_,p,r⟩:=newman E C _ _ (.cons h .nil) p;⟨_,p,q.trans r⟩,
  fun ⟨_,p,q⟩=>⟨_,.cons h p,q⟩⟩) e).mpr ⟨_,q,.nil⟩
 cases N (both (both h).1).2 s
 have ⟨_,r,s⟩:=newman E C _ _ p r
 nomatch unify_ok _ (both h).2 ((N (both (both h).1).1 r).trans (N (both (both h).1).2 s).symm) fun _=>rfl
abbrev Weights:=Nat→Nat × Nat × Nat
def wt (W:Weights):T→Nat
 | f g a b=>(W g).1+(W g).2.1*wt W a+(W g).2.2*wt W b
 | _=>0
def add (k:Nat):List Nat→List Nat→List Nat
 | [],y=>y
 | a :: x,y=>(k*a+y.headD 0) :: add k x y.tail
def dot (r:Nat→Nat):List Nat→Nat
 | []=>0
 | a :: x=>a*r 0+dot (fun i=>r (i+1)) x
theorem dot_eq (r y):dot r y=y.headD 0*r 0+dot (fun i=>r (i+1)) y.tail:=by
 cases y<;>simp [dot]
theorem dot_add (x):∀ r y,dot r (add k x y)=k*dot r x+dot r y:=by
 induction x with intro r y
 | nil=>simp [add,dot]
 | cons a x ih=>rw [dot_eq r y];simp only [add,dot,ih,Nat.add_mul,Nat.mul_add,Nat.mul_assoc];omega
def unit:Nat→List Nat | 0=>[1] | i+1=>0 :: unit i
def form (W:Weights):T→List Nat
 | o=>[]
 | v i=>unit i
 | f g a b=>add (W g).2.1 (form W a) (add (W g).2.2 (form W b) [])
theorem wt_sub (t):wt W (sub s t)=wt W t+dot (fun i=>wt W (s i)) (form W t):=by
 induction t with
 | o=>rfl
 | v i=>
  have:∀ i r,dot r (unit i)=r i:=fun i=>by induction i<;>simp_all [unit,dot]
  simp [form,this,wt];rfl
 | f g a b p q=>simp only [sub_f,wt,form,dot_add,dot,p,q,Nat.mul_add];omega
def below:List Nat→List Nat→Bool
 | [],_=>true
 | a :: x,y=>a.ble (y.headD 0)&&below x y.tail
theorem dot_le:∀ {x y} r,below x y=true→dot r x≤dot r y
 | [],_,_,_=>Nat.zero_le _
 | _ :: x,y,r,h=>dot_eq r y▸Nat.add_le_add
  (Nat.mul_le_mul_right _ (Nat.le_of_ble_eq_true (both h).1)) (dot_le (x:=x) _ (both h).2)
def heavy (W:Weights) (e:Nat) (s t:T):=
 (wt W t+e).ble (wt W s)&&below (form W t) (form W s)
theorem heavy_le (h:heavy W e a b=true) (s):wt W (sub s b)+e≤wt W (sub s a):=by
 have:=Nat.le_of_ble_eq_true (both h).1
 have:=dot_le (fun i=>wt W (s i)) (both h).2
 rw [wt_sub,wt_sub a];omega
def linear (W:Weights):Scale:=⟨wt W,heavy W,heavy_le,fun p q=>
 Nat.add_le_add (Nat.add_le_add_left (Nat.mul_le_mul_left _ p) _) (Nat.mul_le_mul_left _ q)⟩
def s0 a b:=f 7 a b
def s1:=f 5 o o
def s2 a b:=f 4 a b
def s3 a:=f 1 a o
def s4 a:=f 6 a o
def s5 a b:=f 0 b a
def s6 a:=f 2 a o
def v0:=v 0
def v1:=v 1
def v2:=v 2
def W:=linear fun|7=>(5,2,2)|5=>(0,1,1)|4=>(2,1,1)|1=>(1,1,1)|6=>(1,1,1)|0=>(6,3,1)|2=>(1,1,1)|_=>(0,0,0)
def R:Rules:=[
( (s0 v0 v0), s1),
( (s2 v0 v0), (s3 v0)),
( (s2 v0 (s4 v0)), v0),
( (s5 v0 (s0 v0 v1)), v1),
( (s5 v0 s1), v0),
( (s0 v0 (s0 v0 v1)), (s2 v1 v0)),
( (s0 v0 s1), (s3 v0)),
( (s3 s1), s1),
( (s6 s1), s1),
( (s5 v0 (s3 v0)), s1),
( (s0 v0 (s3 v0)), (s6 v0)),
( (s5 v0 (s2 v1 v0)), (s0 v0 v1)),
( (s0 (s4 v0) v0), v0),
( (s0 v0 (s2 v1 v0)), (s2 (s0 v0 v1) v0)),
( (s4 s1), s1),
( (s5 (s4 v0) v0), v0),
( (s5 s1 v0), (s6 (s3 v0))),
( (s3 (s3 v0)), v0),
( (s5 (s3 v0) v0), s1),
( (s2 v0 s1), (s6 (s3 v0))),
( (s0 s1 v0), (s4 (s3 v0))),
( (s6 (s3 (s6 v0))), (s4 v0)),
( (s6 (s3 (s4 v0))), (s3 v0)),
( (s4 (s3 (s6 v0))), (s3 v0)),
( (s4 (s3 (s4 v0))), (s6 v0)),
( (s2 s1 v0), (s6 v0)),
( (s5 v0 (s6 v0)), (s3 v0)),
( (s0 (s4 (s3 v0)) v0), (s4 v0)),
( (s5 (s4 (s3 v0)) (s4 v0)), v0),
( (s5 (s6 v0) (s4 (s4 v0))), (s4 v0)),
( (s5 (s4 (s3 (s2 v0 v1))) v1), v0),
( (s5 (s3 v0) (s4 (s6 v0))), (s6 v0)),
( (s5 (s4 v0) (s4 (s3 v0))), (s3 v0)),
( (s0 (s4 v0) (s3 v0)), (s4 (s3 v0))),
( (s0 (s3 v0) (s6 v0)), (s4 (s6 v0))),
( (s0 (s4 (s3 (s2 v0 v1))) v0), v1),
( (s0 (s6 v0) (s4 v0)), (s4 (s4 v0))),
( (s0 v0 (s6 v0)), (s2 (s3 v0) v0)),
( (s0 (s3 v0) v0), (s6 (s3 v0))),
( (s5 (s3 (s4 v0)) (s3 v0)), (s4 v0)),
( (s5 (s3 (s6 v0)) (s4 v0)), (s6 v0)),
( (s0 v0 (s6 (s3 v0))), (s4 (s6 (s3 v0)))),
( (s5 (s4 (s4 v0)) (s6 v0)), (s3 (s4 v0))),
( (s5 (s3 (s4 (s3 v0))) v0), (s4 (s3 v0))),
( (s5 (s4 (s6 v0)) (s3 v0)), (s3 (s6 v0))),
( (s5 v0 (s4 (s6 (s3 v0)))), (s6 (s3 v0))),
( (s5 (s6 v0) (s3 (s4 v0))), (s3 (s4 v0))),
( (s2 (s3 (s4 v0)) (s6 v0)), (s3 (s4 v0))),
( (s5 (s3 v0) (s3 (s6 v0))), (s3 (s6 v0))),
( (s2 (s3 (s6 v0)) (s3 v0)), (s3 (s6 v0))),
( (s0 (s3 v0) (s3 (s6 v0))), (s3 (s6 v0))),
( (s0 (s6 v0) (s3 (s4 v0))), (s3 (s4 v0))),
( (s5 (s4 (s6 (s3 v0))) v0), (s3 (s6 (s3 v0)))),
( (s0 v0 (s3 (s6 (s3 v0)))), (s3 (s6 (s3 v0)))),
( (s5 v0 (s3 (s6 (s3 v0)))), (s3 (s6 (s3 v0)))),
( (s2 (s3 (s6 (s3 v0))) v0), (s3 (s6 (s3 v0)))),
( (s0 (s4 (s3 v0)) (s4 v0)), (s2 v0 (s4 (s3 v0)))),
( (s0 (s4 v0) (s4 (s3 v0))), (s2 (s3 v0) (s4 v0))),
( (s0 (s6 v0) (s4 (s4 v0))), (s2 (s4 v0) (s6 v0))),
( (s0 (s3 v0) (s4 (s6 v0))), (s2 (s6 v0) (s3 v0))),
( (s0 v0 (s4 (s6 (s3 v0)))), (s2 (s6 (s3 v0)) v0)),
( (s0 (s3 (s6 v0)) (s4 v0)), (s2 (s6 v0) (s3 (s6 v0)))),
( (s0 (s3 (s4 v0)) (s3 v0)), (s2 (s4 v0) (s3 (s4 v0)))),
( (s0 (s4 (s6 v0)) (s3 v0)), (s2 (s3 (s6 v0)) (s4 (s6 v0)))),
( (s0 (s4 (s4 v0)) (s6 v0)), (s2 (s3 (s4 v0)) (s4 (s4 v0)))),
( (s0 (s4 (s3 (s2 v0 v1))) v1), (s2 v0 (s4 (s3 (s2 v0 v1))))),
( (s0 (s3 (s4 (s3 v0))) v0), (s2 (s4 (s3 v0)) (s3 (s4 (s3 v0))))),
( (s0 (s4 (s6 (s3 v0))) v0), (s2 (s3 (s6 (s3 v0))) (s4 (s6 (s3 v0)))))]
theorem E:Ends R:=ends W (by decide +kernel)
theorem C:Resolved R R:=by
 repeat refine more (by decide +kernel) ?_
 exact done
theorem goal : Goal := ⟨M R, ⟨fun a b => op 7 a b⟩,
 fun x0 x1 x2 => holds v0 (s0 (s0 (s0 v1 v1) (s0 v0 (s0 v0 v2))) v2) (by decide +kernel) [x0, x1, x2],
 fun h => fails E C (f 12 o o) (f 13 o o) (by decide +kernel) (h (mk R (f 12 o o)) (mk R (f 13 o o)))⟩
end
end submission
theorem submission : Goal := submission.goal
