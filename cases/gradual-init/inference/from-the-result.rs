//@ spec: gradual-init
//@ run-pass
// Returning a variable settles its type for earlier assignments, those of inner fields too.
struct Size { width: u16, height: u16 }
struct Page { size: Size, number: u8 }

fn first() -> Page {
    let page;
    page.size.width = 210;
    page.size.height = 297;
    page.number = 1;
    page
}

fn main() {
    let page = first();
    println!("{} {} {}", page.size.width, page.size.height, page.number);
}
