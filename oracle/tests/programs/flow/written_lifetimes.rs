//// a variable takes its part of the type that is written for a pattern
fn first<'o, 'i>(pair: &'o &'i str) -> &'i str {
    let &inner: &'o &'i str = pair;
    inner
}
fn main() { println!("{}", first(&"kept")); }
//> kept
//// and keeps it when it is assigned later
fn tuple(text: &str) {
    let (label, _): (&'static str, u8); //~ ERROR
    label = text;
}
fn array(text: &str) {
    let [.., last]: [&'static str; 3]; //~ ERROR
    last = text;
}
fn main() {}
//// Self in a pattern has the lifetimes of the impl
enum Token<'s> { Word(&'s str), Span { text: &'s str }, End }
impl<'s> Token<'s> {
    fn is_word(other: &Token<'_>) -> bool { matches!(other, Self::Word(_)) } //~ E0621
    fn is_span(other: Token<'_>) { if let Self::Span { .. } = other {} } //~ E0621
    fn is_end(other: &Token<'_>) { if let Self::End = other {} } //~ E0621
}
fn main() {}
//// so does each variable that it binds
struct Title<'s> { text: &'s str }
impl<'s> Title<'s> {
    fn shorten(self) {
        let Self { mut text } = self;
        let own = String::new();
        text = &own; //~ E0597
    }
}
fn main() {}
//// which asks nothing more of a method's own receiver
enum Token<'s, T> { Word(&'s str), Other(T) }
impl<'s, T> Token<'s, T> {
    fn text(&self) -> &'s str { (|| match self { Self::Word(text) => *text, Self::Other(_) => "" })() }
    fn trim(&mut self) { if let Self::Word(text) = self { *text = text.trim() } }
}
fn main() {
    let mut token = Token::<u8>::Word(" a ");
    token.trim();
    println!("[{}]", token.text());
}
//> [a]
//// lifetime arguments in an arm
enum Slot<'s> { Empty, Full(&'s u8) }
fn unit<'s>(slot: Slot<'s>) { if let Slot::<'static>::Empty = slot {} } //~ ERROR
fn tuple<'s>(slot: Slot<'s>) { if let Slot::Full::<'static>(_) = slot {} } //~ ERROR
fn main() {}
//// a constant in a pattern needs the bounds of its impl
struct Limits<T>(T);
impl<T: 'static> Limits<T> { const LOW: u8 = 1; }
fn value<'s>(n: u8) { if let Limits::<&'s u8>::LOW = n {} } //~ ERROR
fn range<'s>(n: u8) { if let Limits::<&'s u8>::LOW..=9 = n {} } //~ ERROR
fn main() {}
//// a type that no value has must be well formed
struct Pinned<T: 'static>(T);
fn wild<T>() { let _: &'static T; } //~ E0310
fn parts<'s>() { let (_, _): (Pinned<&'s u8>, u8); } //~ ERROR
fn fine<T>() { let _: Option<&T>; }
fn main() {}
//// and so must one in code that is never reached
fn keep<T: 'static>() {}
fn late<'s>() {
    return;
    keep::<&'s u8>(); //~ ERROR
}
fn main() {}
//// an associated type may stand for lifetimes
struct Title<'s> { text: &'s str }
trait Catalogue { type Entry; }
fn make<C: Catalogue<Entry = Title<'static>>>(text: &str) { C::Entry { text }; } //~ ERROR
fn main() {}
//// a closure assumes that its own signature is well formed
struct Writer<'w, 's>(&'w mut &'s str);
impl<'w, 's> Writer<'w, 's> {
    fn step(&mut self) { *self.0 = &self.0[1..] }
    fn twice(&mut self) {
        let once = |writer: &mut Self| writer.step();
        once(self);
        once(self);
    }
}
fn unrelated<'a, 'b>() { let _ = |_: &'a &'b u8| (); }
fn main() {
    let mut text = "abc";
    Writer(&mut text).twice();
    println!("{text}");
}
//> c
//// function pointers that are subtypes of each other are not the same type
type Joined = for<'a> fn(&'a u8, &'a u8);
type Apart = for<'a, 'b> fn(&'a u8, &'b u8);
fn by_value(f: Joined) -> Apart { f }
fn behind(f: *mut Joined) -> *mut Apart { f } //~ E0308
fn main() {}
//// a weak pointer does not own its value
use std::rc::Rc;
struct Watch<'a>(&'a u8);
impl Drop for Watch<'_> { fn drop(&mut self) {} }
fn weak() {
    let handle;
    let level = 1;
    handle = Rc::downgrade(&Rc::new(Watch(&level)));
}
fn strong() {
    let handle;
    let level = 1;
    handle = Rc::new(Watch(&level)); //~ E0597
}
fn boxed() {
    let handle;
    let level = 1;
    handle = Box::new(Watch(&level)); //~ E0597
}
fn main() {}
