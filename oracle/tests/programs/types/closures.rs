//// a bound tells a closure its parameters
fn apply<F: Fn(&str) -> &str>(f: F) -> usize { f("a b").len() }
fn main() {
    let boxed: Box<dyn Fn(u8) -> u32> = Box::new(|n| n.count_ones());
    println!("{} {}", apply(|s| s.trim()), boxed(7));
}
//> 3 3

//// each kind
fn main() {
    let (mut count, name) = (0, String::from("x"));
    let read = || name.len();
    let mut step = || { count += read(); count };
    step();
    println!("{}", step());
    let take = || name;
    println!("{}", take());
}
//> 2
//> x

//// a closure that moves is called once
fn main() {
    let name = String::new();
    let take = || drop(name);
    take();
    take(); //~ E0382
}

//// a closure that changes must be mut
fn main() {
    let mut n = 0;
    let step = || n += 1;
    step(); //~ E0596
}

//// the kind is too weak for a later bound
fn each(_: impl Fn()) {}
fn main() {
    let mut n = 0;
    let step = || n += 1; //~ E0525
    each(step);
}

//// the expected kind limits the body
fn each(_: impl Fn()) {}
fn main() {
    let (mut n, s) = (0, String::new());
    each(|| n += 1); //~ E0594
    each(|| drop(s)); //~ E0507
}

//// fields are captured apart
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("{}", self.0) } }
fn main() {
    let mut pair = (Loud("left"), Loud("right"), 0);
    { let _keep = || { let _held = pair.0; }; }
    let mut count = || pair.2 += 1;
    let right = &pair.1;
    count();
    println!("end {}", right.0);
}
//> left
//> end right
//> right

//// whole variables are captured before 2021
//@ edition: 2018
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("{}", self.0) } }
fn main() {
    let pair = (Loud("left"), Loud("right"));
    { let _keep = || { let _held = pair.0; }; }
    println!("end");
}
//> left
//> right
//> end

//// a wildcard captures nothing
fn main() {
    let s = String::from("kept");
    let ignore = move || { let _ = s; };
    ignore();
    println!("{s}");
}
//> kept

//// writing through a reference that is not mut
fn fill(slot: &mut u8) { let mut set = || *slot = 3; set(); }
fn main() { let mut n = 0; fill(&mut n); println!("{n}"); }
//> 3

//// closures in closures
fn main() {
    let mut log = Vec::new();
    let base = 10;
    let mut outer = |a: i32| { let mut inner = |b| log.push(base + a + b); inner(1); inner(2); };
    outer(100);
    let curry = |a: u8| move |b: u8| a * b;
    println!("{:?} {}", log, curry(3)(4));
}
//> [111, 112] 12

//// move copies what is Copy
fn main() {
    let mut n = 1;
    let mut step = move || { n += 1; n };
    let mut twin = step;
    println!("{} {} {} {}", step(), step(), twin(), n);
}
//> 2 3 2 1

//// a closure has one signature
fn main() {
    let same = |x| x;
    same(1u8);
    same('c'); //~ E0308
}

//// the wrong number of parameters
fn main() { Some(1).map(|| 2); } //~ E0593

//// the wrong parameter type
fn main() { Some(1u8).map(|c: char| c); } //~ E0631

//// calls through parameters and references
fn twice(mut f: impl FnMut()) { f(); f(); }
fn through(f: &mut dyn FnMut(u8) -> u8) -> u8 { f(1) + f(2) }
fn last(f: Box<dyn FnOnce() -> u8>) -> u8 { f() }
fn main() {
    let mut n = 0;
    twice(|| n += 1);
    println!("{} {}", through(&mut |k| { n += k; n }), last(Box::new(move || n)));
}
//> 8 5

//// a base is captured field by field
struct Two { a: String, b: String }
fn main() {
    let two = Two { a: "a".to_string(), b: "b".to_string() };
    let make = || Two { a: String::new(), ..two };
    println!("{} {}", two.a, make().b);
}
//> a b

//// return leaves only the closure
fn main() {
    let sign = |n: i32| { if n < 0 { return "minus"; } "plus" };
    let half = |s: &str| -> Option<u8> { Some(s.parse::<u8>().ok()? / 2) };
    println!("{} {} {:?} {:?}", sign(-1), sign(1), half("8"), half("x"));
}
//> minus plus Some(4) None
