//// higher-ranked bounds that differ in a name are one bound
trait Lens<'v> { type Part; }
fn focus<L: for<'u> Lens<'u>>() where for<'w> L: Lens<'w> { let _ = None::<L::Part>; }
trait Zoom: for<'z> Lens<'z> {}
fn zoom<L: Zoom + for<'v> Lens<'v>>() { let _ = None::<L::Part>; }
fn main() {}
//// higher-ranked bounds that differ in an argument are two
trait Lens<'v, T> { type Part; }
fn focus<L>() where for<'v> L: Lens<'v, u8>, for<'w> L: Lens<'w, i8> {
    let _ = None::<L::Part>; //~ E0221
}
fn main() {}
//// the value that a dyn gives an associated type must meet its bounds
trait Store { type Key: Copy; }
fn open<S: Store + ?Sized>() {}
fn main() {
    open::<dyn Store<Key = u8>>();
    open::<dyn Store<Key = String>>(); //~ E0277
}
//// the same for a parameter as the value, at a call of a method
trait Store { type Key: Copy; fn len(&self) -> usize; }
fn sound<K: Copy>(store: &dyn Store<Key = K>) -> usize { store.len() }
fn named<K>(_: &dyn Store<Key = K>) {}
fn open<S: Store + ?Sized>(_: &S) {}
fn unsound<K>(store: &dyn Store<Key = K>) { open(store) } //~ E0277
fn main() {}
//// the same for a supertrait's type
trait Source { type Item: Default; }
trait Pipe: Source {}
struct Plain;
fn drain<S: Source + ?Sized>() {}
fn main() { drain::<dyn Pipe<Item = Plain>>(); } //~ E0277
//// a bound names a projection whose blanket impl needs that bound
trait Job { type Done; }
impl<C: Fn() -> u8> Job for C { type Done = u8; }
fn submit<C: Job + Fn() -> <C as Job>::Done>(job: C) -> C::Done { job() }
fn main() { println!("{}", submit(|| 3)); }
//> 3
//// the same through an iterator's item
trait Feed { type Unit; }
impl<I: Iterator<Item = char>> Feed for I { type Unit = char; }
fn first<I>(mut feed: I) -> Option<I::Unit> where I: Feed + Iterator<Item = <I as Feed>::Unit> {
    feed.next()
}
fn main() { println!("{:?}", first("xy".chars())); }
//> Some('x')
//// a where clause settles a trait's argument before a declared bound can
trait Load<Src> { type Fail; fn load(source: Src) -> Option<Self::Fail>; }
trait Meter { type Unit: Load<u8, Fail = ()>; }
fn by_name<M: Meter, R>(raw: R) -> bool where M::Unit: Load<R> { M::Unit::load(raw).is_none() }
fn in_full<M: Meter, R>(raw: R) -> bool where M::Unit: Load<R> {
    <M::Unit as Load<_>>::load(raw).is_none()
}
fn declared<M: Meter>() -> Option<()> { M::Unit::load(1) }
fn main() {}
//// a where clause with only a lifetime in it hides an impl
trait Grant<'g> { fn lift(text: &'g str) -> &'static str; }
impl Grant<'static> for u8 { fn lift(text: &'static str) -> &'static str { text } }
fn via<'g>(text: &'g str) -> &'static str where u8: Grant<'g> { u8::lift(text) }
fn main() { println!("{}", via("hi")); }
//> hi
//// such a clause guides inference too
trait Take<T> { fn take(_: T) {} }
impl Take<u8> for () {}
impl<'t> Take<&'t str> for () {}
fn pick<'t>() where (): Take<&'t str> { <() as Take<_>>::take(1u8) } //~ E0308
fn main() {}
//// a clause with no parameter at all does not
trait Take<T> { fn take(_: T) {} }
impl Take<u8> for () {}
impl Take<char> for () {}
fn pick() where (): Take<char> { <() as Take<_>>::take(1u8) }
fn main() {}
//// an array length does not see the where clauses around it
trait Width<K> { const COLS: usize; }
impl Width<char> for bool { const COLS: usize = 2; }
fn row<P, Q>() -> [u8; bool::COLS] where bool: Width<P> + Width<Q> {
    let cells: [u8; bool::COLS] = [1, 2];
    cells
}
fn main() { println!("{:?}", row::<char, char>()); }
//> [1, 2]
//// an empty clause on the type itself
struct Link<'n> where Self: { next: &'n Self } //~ E0275
enum Chain<T> where Box<Chain<T>>: { End(T) } //~ E0275
struct Other<T> where Vec<T>: { items: Vec<T> }
fn main() {}
//// the bounds of a result need not be well formed
struct Copied<T: Copy>(T);
trait Takes<T> {}
impl<T> Takes<T> for () {}
fn sink<'r, E>() -> impl Fn(&'r E) { |_| () }
fn any<T>() -> impl Takes<Copied<T>> {}
fn nested<'r, 's>() -> impl Takes<&'r &'s u8> {}
fn main() { sink()(&1); }
//// those of a parameter must be
struct Copied<T: Copy>(T);
trait Takes<T> {}
fn any<T>(_: impl Takes<Copied<T>>) {} //~ E0277
fn main() {}
//// two impls that need each other
trait Ping {}
trait Pong {}
struct Ball<T>(T);
impl<T> Ping for Ball<T> where Ball<T>: Pong {}
impl<T> Pong for Ball<T> where Ball<T>: Ping {}
fn serve(_: impl Ping + Pong) {}
fn main() { serve(Ball(1)); } //~ E0275
//// a long chain of adaptors
fn main() {
    let limit = vec![40];
    let kept = (0..50)
        .filter(|n| n % 2 == 0).map(|n| n + 1).filter(|n| *n < limit[0]).map(|n| n * 3)
        .filter(|_| true).map(|n| n).filter(|_| true).map(|n| n).filter(|_| true).map(|n| n)
        .filter(|_| true).map(|n| n).filter(|_| true).map(|n| n).filter(|_| true).map(|n| n)
        .filter(|_| true).map(|n| n).filter(|_| true).map(|n| n).filter(|_| true).map(|n| n)
        .skip_while(|n| *n < 9).take_while(|n| *n < 30).inspect(|_| ()).filter_map(Some);
    println!("{:?}", kept.collect::<Vec<_>>());
}
//> [9, 15, 21, 27]
//// impls that differ only in the lifetimes that they bind
trait Kind { fn kind(&self) -> &'static str; }
impl<A> Kind for fn(A) { fn kind(&self) -> &'static str { "owned" } }
impl<A> Kind for fn(&A) { fn kind(&self) -> &'static str { "lent" } }
fn main() {
    let (owned, lent, fixed): (fn(u8), fn(&u8), fn(&'static u8)) = (|_| (), |_| (), |_| ());
    println!("{} {} {}", owned.kind(), lent.kind(), fixed.kind());
}
//> owned lent owned
//// those that bind them alike overlap
trait Kind {}
impl<A> Kind for fn(&A) {}
impl Kind for for<'b> fn(&'b u8) {} //~ E0119
fn main() {}
//// the Fn traits are named only in bounds
fn result<F: FnOnce()>(_: <F as FnOnce<()>>::Output) {} //~ E0658
fn main() {}
//// closures that wrap each other many times
fn next(inner: impl Fn(u8) -> u8) -> impl Fn(u8) -> u8 { move |n| inner(n) + 1 }
macro_rules! four { ($f:expr) => { next(next(next(next($f)))) }; }
fn main() { println!("{}", four!(four!(four!(four!(four!(four!(four!(four!(|n| n))))))))(0)); }
//> 32
//// a lifetime passes through a long chain
fn firsts<'a>(words: &'a [String]) -> Vec<&'a str> {
    words.iter().map(|w| w.as_str()).filter(|w| !w.is_empty()).map(|w| &w[..1]).filter(|_| true)
        .map(|w| w).filter(|_| true).map(|w| w).filter(|_| true).map(|w| w).collect()
}
fn kept<'a>(words: &'a [String]) -> Vec<&'static str> {
    let chain = words.iter().map(|w| w.as_str()).filter(|_| true).map(|w| w).filter(|_| true)
        .map(|w| w).filter(|_| true).map(|w| w).filter(|_| true).map(|w| w);
    chain.collect() //~ ERROR
}
fn main() {}
