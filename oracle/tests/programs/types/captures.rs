//// a reference that is passed on is captured by what it points to
fn show(name: &str) { println!("{name}"); }
fn greeter(name: &str) -> impl Fn() + '_ { || show(name) }
fn main() { greeter("ada")(); }
//> ada

//// so the variable may be assigned while the closure lives
fn show(name: &str) { println!("{name}"); }
fn main() {
    let mut name = "first";
    let first = || show(name);
    name = "second";
    first();
    show(name);
}
//> first
//> second

//// a field, a cast and an arm pass a reference on too
struct Tag<'a> { text: &'a str }
fn tagger<'a>(a: &'a str, b: &'a str, c: &'a str) -> impl Fn() -> usize + 'a {
    || {
        let chosen: &str = match 1 { 0 => "", _ => c };
        Tag { text: a }.text.len() + (b as &str).len() + chosen.len()
    }
}
fn main() { println!("{}", tagger("a", "bb", "ccc")()); }
//> 6

//// a generic parameter takes the reference itself
fn keep<T>(_: T) {}
fn keeper(name: &'static str) -> impl Fn() {
    || keep(name) //~ E0373
}
fn main() {}

//// so does a parameter with the same written lifetime
fn keep(_: &'static str) {}
fn keeper(name: &'static str) -> impl Fn() {
    || keep(name) //~ E0373
}
fn main() {}

//// but not where the lifetime of the variable is inferred
fn keep(_: &'static str) {}
fn keeper() -> impl Fn() { let name = "ada"; || keep(name) }
fn main() { keeper()(); }

//// a result with the same written lifetime takes the reference itself
fn getter<'a>(name: &'a str) -> impl Fn() -> &'a str {
    || name //~ E0373
}
fn boxed<'a>(name: &'a str) -> Box<dyn Fn() -> (&'a str, u8) + 'a> {
    Box::new(|| (name, 1)) //~ E0373
}
fn main() {}

//// and so does a field that is static
struct Job { name: &'static str }
fn copier(job: Job) -> impl Fn() -> Job {
    || Job { name: job.name } //~ E0373
}
fn main() {}

//// if let borrows its whole scrutinee
fn main() {
    let mut pair = (1, 2);
    let test = || if let (1, _) = pair {};
    pair.1 = 3; //~ E0506
    test();
}

//// match and let else borrow only what they test
fn main() {
    let mut pair = (1, 2);
    let test = || { let (1, _) = pair else { return false }; matches!(pair, (1, _)) };
    pair.1 = 3;
    println!("{}", test());
}
//> true

//// a move closure takes the whole scrutinee of while let
struct Loud;
impl Drop for Loud { fn drop(&mut self) { println!("dropped"); } }
fn main() {
    let pair = (1, Loud);
    drop(move || while let (2, _) = pair {});
    println!("end");
}
//> dropped
//> end
