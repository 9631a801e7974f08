// What an item may assume of its header, and what an impl's associated type must repeat.
//// an impl assumes the `'static` bound of its type
struct Kept<T: 'static>(Option<&'static T>);
impl<T> Clone for Kept<T> { fn clone(&self) -> Self { Kept(self.0) } }
fn main() {}
//// a function assumes the `'static` bound of a parameter's type
struct Kept<T: 'static>(T);
trait Marked {}
fn take<T>(_: Kept<T>) where Kept<T>: Marked {}
fn main() {}
//// a field assumes no `'static` bound
struct Kept<T: 'static>(T);
struct Outer<T>(Kept<T>); //~ E0310
fn main() {}
//// a type parameter may not outlive the loan
trait Lend { type Loan<'a> where Self: 'a; }
impl<T> Lend for Vec<T> { type Loan<'a> = u8; } //~ E0309
fn main() {}
//// a reference may not outlive the loan
trait Lend { type Loan<'a> where Self: 'a; }
impl<'b> Lend for &'b u8 { type Loan<'a> = u8; } //~ E0477
fn main() {}
//// a trait bound that is not repeated
trait Wrap { type Of<T> where T: Copy; }
impl Wrap for u8 { type Of<T> = u8; } //~ E0277
fn main() {}
//// a bound between lifetimes that is not repeated
trait Pair { type Of<'a, 'b>: ?Sized where 'a: 'b; }
impl Pair for u8 { type Of<'a, 'b> = u8; } //~ E0478
fn main() {}
//// bounds that are repeated, or that hold anyway
trait Lend { type Loan<'a> where Self: 'a; }
impl<T> Lend for Vec<T> { type Loan<'a> = &'a T where T: 'a; }
impl<T> Lend for Box<T> { type Loan<'a> = &'a T where Self: 'a; }
impl<T: 'static> Lend for Option<T> { type Loan<'a> = &'a T; }
impl Lend for u8 { type Loan<'a> = u8; }
fn main() {}
//// a method's declaration that lacks its semicolon
trait Lend {
    fn loan(&self) //~ ERROR
}
fn main() {}
