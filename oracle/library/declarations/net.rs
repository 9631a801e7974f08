// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::net::IpAddr {
    pub const fn is_unspecified(&self) -> bool;
    pub const fn is_loopback(&self) -> bool;
    #[unstable] pub fn is_global(self);
    pub const fn is_multicast(&self) -> bool;
    #[unstable] pub fn is_documentation(self);
    #[unstable] pub fn is_benchmarking(self);
    pub const fn is_ipv4(&self) -> bool;
    pub const fn is_ipv6(&self) -> bool;
    pub const fn to_canonical(&self) -> crate::net::IpAddr;
    #[unstable] pub fn as_octets(self);
}
impl crate::net::IpAddr {
    #[unstable] pub fn parse_ascii();
}
impl crate::net::Ipv4Addr {
    pub const BITS: u32 = 32;
    pub const LOCALHOST: crate::net::Ipv4Addr;
    pub const UNSPECIFIED: crate::net::Ipv4Addr;
    pub const BROADCAST: crate::net::Ipv4Addr;
    pub const fn new(_: u8, _: u8, _: u8, _: u8) -> crate::net::Ipv4Addr;
    pub const fn to_bits(self) -> u32;
    pub const fn from_bits(_: u32) -> crate::net::Ipv4Addr;
    pub const fn octets(&self) -> [u8; 4];
    pub const fn from_octets(_: [u8; 4]) -> crate::net::Ipv4Addr;
    #[unstable] pub fn as_octets(self);
    pub const fn is_unspecified(&self) -> bool;
    pub const fn is_loopback(&self) -> bool;
    pub const fn is_private(&self) -> bool;
    pub const fn is_link_local(&self) -> bool;
    #[unstable] pub fn is_global(self);
    #[unstable] pub fn is_shared(self);
    #[unstable] pub fn is_benchmarking(self);
    #[unstable] pub fn is_reserved(self);
    pub const fn is_multicast(&self) -> bool;
    pub const fn is_broadcast(&self) -> bool;
    pub const fn is_documentation(&self) -> bool;
    pub const fn to_ipv6_compatible(&self) -> crate::net::Ipv6Addr;
    pub const fn to_ipv6_mapped(&self) -> crate::net::Ipv6Addr;
}
impl crate::net::Ipv4Addr {
    #[unstable] pub fn parse_ascii();
}
impl crate::net::Ipv6Addr {
    pub const BITS: u32 = 128;
    pub const LOCALHOST: crate::net::Ipv6Addr;
    pub const UNSPECIFIED: crate::net::Ipv6Addr;
    pub const fn new(_: u16, _: u16, _: u16, _: u16, _: u16, _: u16, _: u16, _: u16) -> crate::net::Ipv6Addr;
    pub const fn to_bits(self) -> u128;
    pub const fn from_bits(_: u128) -> crate::net::Ipv6Addr;
    pub const fn segments(&self) -> [u16; 8];
    pub const fn from_segments(_: [u16; 8]) -> crate::net::Ipv6Addr;
    pub const fn is_unspecified(&self) -> bool;
    pub const fn is_loopback(&self) -> bool;
    #[unstable] pub fn is_global(self);
    pub const fn is_unique_local(&self) -> bool;
    #[unstable] pub fn is_unicast(self);
    pub const fn is_unicast_link_local(&self) -> bool;
    #[unstable] pub fn is_documentation(self);
    #[unstable] pub fn is_benchmarking(self);
    #[unstable] pub fn is_unicast_global(self);
    #[unstable] pub fn multicast_scope(self);
    pub const fn is_multicast(&self) -> bool;
    #[unstable] pub fn is_ipv4_mapped(self);
    pub const fn to_ipv4_mapped(&self) -> Option<crate::net::Ipv4Addr>;
    pub const fn to_ipv4(&self) -> Option<crate::net::Ipv4Addr>;
    pub const fn to_canonical(&self) -> crate::net::IpAddr;
    pub const fn octets(&self) -> [u8; 16];
    pub const fn from_octets(_: [u8; 16]) -> crate::net::Ipv6Addr;
    #[unstable] pub fn as_octets(self);
}
impl crate::net::Ipv6Addr {
    #[unstable] pub fn parse_ascii();
}
impl crate::net::SocketAddr {
    #[unstable] pub fn parse_ascii();
}
impl crate::net::SocketAddr {
    pub const fn new(_: crate::net::IpAddr, _: u16) -> crate::net::SocketAddr;
    pub const fn ip(&self) -> crate::net::IpAddr;
    pub const fn set_ip(&mut self, _: crate::net::IpAddr);
    pub const fn port(&self) -> u16;
    pub const fn set_port(&mut self, _: u16);
    pub const fn is_ipv4(&self) -> bool;
    pub const fn is_ipv6(&self) -> bool;
}
impl crate::net::SocketAddrV4 {
    #[unstable] pub fn parse_ascii();
}
impl crate::net::SocketAddrV4 {
    pub const fn new(_: crate::net::Ipv4Addr, _: u16) -> crate::net::SocketAddrV4;
    pub const fn ip(&self) -> &crate::net::Ipv4Addr;
    pub const fn set_ip(&mut self, _: crate::net::Ipv4Addr);
    pub const fn port(&self) -> u16;
    pub const fn set_port(&mut self, _: u16);
}
impl crate::net::SocketAddrV6 {
    #[unstable] pub fn parse_ascii();
}
impl crate::net::SocketAddrV6 {
    pub const fn new(_: crate::net::Ipv6Addr, _: u16, _: u32, _: u32) -> crate::net::SocketAddrV6;
    pub const fn ip(&self) -> &crate::net::Ipv6Addr;
    pub const fn set_ip(&mut self, _: crate::net::Ipv6Addr);
    pub const fn port(&self) -> u16;
    pub const fn set_port(&mut self, _: u16);
    pub const fn flowinfo(&self) -> u32;
    pub const fn set_flowinfo(&mut self, _: u32);
    pub const fn scope_id(&self) -> u32;
    pub const fn set_scope_id(&mut self, _: u32);
}
impl crate::net::TcpListener {
    pub fn bind<A: crate::net::ToSocketAddrs>(_: A) -> crate::io::Result<crate::net::TcpListener>;
    pub fn local_addr(&self) -> crate::io::Result<crate::net::SocketAddr>;
    pub fn try_clone(&self) -> crate::io::Result<crate::net::TcpListener>;
    pub fn accept(&self) -> crate::io::Result<(crate::net::TcpStream, crate::net::SocketAddr)>;
    pub fn incoming(&self) -> crate::net::Incoming<'_>;
    #[unstable] pub fn into_incoming(self);
    pub fn set_ttl(&self, _: u32) -> crate::io::Result<()>;
    pub fn ttl(&self) -> crate::io::Result<u32>;
    pub fn set_only_v6(&self, _: bool) -> crate::io::Result<()>;
    pub fn only_v6(&self) -> crate::io::Result<bool>;
    pub fn take_error(&self) -> crate::io::Result<Option<crate::io::Error>>;
    pub fn set_nonblocking(&self, _: bool) -> crate::io::Result<()>;
}
impl crate::net::TcpStream {
    pub fn connect<A: crate::net::ToSocketAddrs>(_: A) -> crate::io::Result<crate::net::TcpStream>;
    pub fn connect_timeout(_: &crate::net::SocketAddr, _: crate::time::Duration) -> crate::io::Result<crate::net::TcpStream>;
    pub fn peer_addr(&self) -> crate::io::Result<crate::net::SocketAddr>;
    pub fn local_addr(&self) -> crate::io::Result<crate::net::SocketAddr>;
    pub fn shutdown(&self, _: crate::net::Shutdown) -> crate::io::Result<()>;
    pub fn try_clone(&self) -> crate::io::Result<crate::net::TcpStream>;
    pub fn set_read_timeout(&self, _: Option<crate::time::Duration>) -> crate::io::Result<()>;
    pub fn set_write_timeout(&self, _: Option<crate::time::Duration>) -> crate::io::Result<()>;
    pub fn read_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>>;
    pub fn write_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>>;
    pub fn peek(&self, _: &mut [u8]) -> crate::io::Result<usize>;
    #[unstable] pub fn set_linger(self);
    #[unstable] pub fn linger(self);
    pub fn set_nodelay(&self, _: bool) -> crate::io::Result<()>;
    pub fn nodelay(&self) -> crate::io::Result<bool>;
    pub fn set_ttl(&self, _: u32) -> crate::io::Result<()>;
    pub fn ttl(&self) -> crate::io::Result<u32>;
    pub fn take_error(&self) -> crate::io::Result<Option<crate::io::Error>>;
    pub fn set_nonblocking(&self, _: bool) -> crate::io::Result<()>;
}
impl crate::net::UdpSocket {
    pub fn bind<A: crate::net::ToSocketAddrs>(_: A) -> crate::io::Result<crate::net::UdpSocket>;
    pub fn recv_from(&self, _: &mut [u8]) -> crate::io::Result<(usize, crate::net::SocketAddr)>;
    pub fn peek_from(&self, _: &mut [u8]) -> crate::io::Result<(usize, crate::net::SocketAddr)>;
    pub fn send_to<A: crate::net::ToSocketAddrs>(&self, _: &[u8], _: A) -> crate::io::Result<usize>;
    pub fn peer_addr(&self) -> crate::io::Result<crate::net::SocketAddr>;
    pub fn local_addr(&self) -> crate::io::Result<crate::net::SocketAddr>;
    pub fn try_clone(&self) -> crate::io::Result<crate::net::UdpSocket>;
    pub fn set_read_timeout(&self, _: Option<crate::time::Duration>) -> crate::io::Result<()>;
    pub fn set_write_timeout(&self, _: Option<crate::time::Duration>) -> crate::io::Result<()>;
    pub fn read_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>>;
    pub fn write_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>>;
    pub fn set_broadcast(&self, _: bool) -> crate::io::Result<()>;
    pub fn broadcast(&self) -> crate::io::Result<bool>;
    pub fn set_multicast_loop_v4(&self, _: bool) -> crate::io::Result<()>;
    pub fn multicast_loop_v4(&self) -> crate::io::Result<bool>;
    pub fn set_multicast_ttl_v4(&self, _: u32) -> crate::io::Result<()>;
    pub fn multicast_ttl_v4(&self) -> crate::io::Result<u32>;
    pub fn set_multicast_loop_v6(&self, _: bool) -> crate::io::Result<()>;
    pub fn multicast_loop_v6(&self) -> crate::io::Result<bool>;
    pub fn set_ttl(&self, _: u32) -> crate::io::Result<()>;
    pub fn ttl(&self) -> crate::io::Result<u32>;
    pub fn join_multicast_v4(&self, _: &crate::net::Ipv4Addr, _: &crate::net::Ipv4Addr) -> crate::io::Result<()>;
    pub fn join_multicast_v6(&self, _: &crate::net::Ipv6Addr, _: u32) -> crate::io::Result<()>;
    pub fn leave_multicast_v4(&self, _: &crate::net::Ipv4Addr, _: &crate::net::Ipv4Addr) -> crate::io::Result<()>;
    pub fn leave_multicast_v6(&self, _: &crate::net::Ipv6Addr, _: u32) -> crate::io::Result<()>;
    pub fn take_error(&self) -> crate::io::Result<Option<crate::io::Error>>;
    pub fn connect<A: crate::net::ToSocketAddrs>(&self, _: A) -> crate::io::Result<()>;
    pub fn send(&self, _: &[u8]) -> crate::io::Result<usize>;
    pub fn recv(&self, _: &mut [u8]) -> crate::io::Result<usize>;
    pub fn peek(&self, _: &mut [u8]) -> crate::io::Result<usize>;
    pub fn set_nonblocking(&self, _: bool) -> crate::io::Result<()>;
}
impl crate::panic::RefUnwindSafe for crate::net::AddrParseError {}
impl Send for crate::net::AddrParseError {}
impl Sync for crate::net::AddrParseError {}
impl Unpin for crate::net::AddrParseError {}
impl crate::panic::UnwindSafe for crate::net::AddrParseError {}
impl<'a> crate::panic::RefUnwindSafe for crate::net::Incoming<'a> {}
impl<'a> Send for crate::net::Incoming<'a> {}
impl<'a> Sync for crate::net::Incoming<'a> {}
impl<'a> Unpin for crate::net::Incoming<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::net::Incoming<'a> {}
impl crate::panic::RefUnwindSafe for crate::net::IpAddr {}
impl Send for crate::net::IpAddr {}
impl Sync for crate::net::IpAddr {}
impl Unpin for crate::net::IpAddr {}
impl crate::panic::UnwindSafe for crate::net::IpAddr {}
impl crate::panic::RefUnwindSafe for crate::net::Ipv4Addr {}
impl Send for crate::net::Ipv4Addr {}
impl Sync for crate::net::Ipv4Addr {}
impl Unpin for crate::net::Ipv4Addr {}
impl crate::panic::UnwindSafe for crate::net::Ipv4Addr {}
impl crate::panic::RefUnwindSafe for crate::net::Ipv6Addr {}
impl Send for crate::net::Ipv6Addr {}
impl Sync for crate::net::Ipv6Addr {}
impl Unpin for crate::net::Ipv6Addr {}
impl crate::panic::UnwindSafe for crate::net::Ipv6Addr {}
impl crate::panic::RefUnwindSafe for crate::net::Shutdown {}
impl Send for crate::net::Shutdown {}
impl Sync for crate::net::Shutdown {}
impl Unpin for crate::net::Shutdown {}
impl crate::panic::UnwindSafe for crate::net::Shutdown {}
impl crate::panic::RefUnwindSafe for crate::net::SocketAddr {}
impl Send for crate::net::SocketAddr {}
impl Sync for crate::net::SocketAddr {}
impl Unpin for crate::net::SocketAddr {}
impl crate::panic::UnwindSafe for crate::net::SocketAddr {}
impl crate::panic::RefUnwindSafe for crate::net::SocketAddrV4 {}
impl Send for crate::net::SocketAddrV4 {}
impl Sync for crate::net::SocketAddrV4 {}
impl Unpin for crate::net::SocketAddrV4 {}
impl crate::panic::UnwindSafe for crate::net::SocketAddrV4 {}
impl crate::panic::RefUnwindSafe for crate::net::SocketAddrV6 {}
impl Send for crate::net::SocketAddrV6 {}
impl Sync for crate::net::SocketAddrV6 {}
impl Unpin for crate::net::SocketAddrV6 {}
impl crate::panic::UnwindSafe for crate::net::SocketAddrV6 {}
impl crate::panic::RefUnwindSafe for crate::net::TcpListener {}
impl Send for crate::net::TcpListener {}
impl Sync for crate::net::TcpListener {}
impl Unpin for crate::net::TcpListener {}
impl crate::panic::UnwindSafe for crate::net::TcpListener {}
impl crate::panic::RefUnwindSafe for crate::net::TcpStream {}
impl Send for crate::net::TcpStream {}
impl Sync for crate::net::TcpStream {}
impl Unpin for crate::net::TcpStream {}
impl crate::panic::UnwindSafe for crate::net::TcpStream {}
impl crate::panic::RefUnwindSafe for crate::net::UdpSocket {}
impl Send for crate::net::UdpSocket {}
impl Sync for crate::net::UdpSocket {}
impl Unpin for crate::net::UdpSocket {}
impl crate::panic::UnwindSafe for crate::net::UdpSocket {}
impl Clone for crate::net::AddrParseError {}
impl Clone for crate::net::Ipv4Addr {}
impl Clone for crate::net::Ipv6Addr {}
impl Clone for crate::net::SocketAddrV4 {}
impl Clone for crate::net::SocketAddrV6 {}
impl Eq for crate::net::AddrParseError {}
impl Eq for crate::net::Ipv4Addr {}
impl Eq for crate::net::Ipv6Addr {}
impl Eq for crate::net::SocketAddrV4 {}
impl Eq for crate::net::SocketAddrV6 {}
impl Ord for crate::net::Ipv4Addr {}
impl Ord for crate::net::Ipv6Addr {}
impl Ord for crate::net::SocketAddrV4 {}
impl Ord for crate::net::SocketAddrV6 {}
impl PartialEq for crate::net::AddrParseError {}
impl PartialEq for crate::net::Ipv4Addr {}
impl PartialEq for crate::net::Ipv6Addr {}
impl PartialEq for crate::net::SocketAddrV4 {}
impl PartialEq for crate::net::SocketAddrV6 {}
impl PartialEq<crate::net::IpAddr> for crate::net::Ipv4Addr {}
impl PartialEq<crate::net::IpAddr> for crate::net::Ipv6Addr {}
impl PartialEq<crate::net::Ipv4Addr> for crate::net::IpAddr {}
impl PartialEq<crate::net::Ipv6Addr> for crate::net::IpAddr {}
impl PartialOrd for crate::net::Ipv4Addr {}
impl PartialOrd for crate::net::Ipv6Addr {}
impl PartialOrd for crate::net::SocketAddrV4 {}
impl PartialOrd for crate::net::SocketAddrV6 {}
impl PartialOrd<crate::net::IpAddr> for crate::net::Ipv4Addr {}
impl PartialOrd<crate::net::IpAddr> for crate::net::Ipv6Addr {}
impl PartialOrd<crate::net::Ipv4Addr> for crate::net::IpAddr {}
impl PartialOrd<crate::net::Ipv6Addr> for crate::net::IpAddr {}
#[const_impl] impl From<u32> for crate::net::Ipv4Addr {}
#[const_impl] impl From<u128> for crate::net::Ipv6Addr {}
#[const_impl] impl From<crate::net::Ipv4Addr> for crate::net::IpAddr {}
#[const_impl] impl From<crate::net::Ipv6Addr> for crate::net::IpAddr {}
#[const_impl] impl From<crate::net::SocketAddrV4> for crate::net::SocketAddr {}
#[const_impl] impl From<crate::net::SocketAddrV6> for crate::net::SocketAddr {}
impl From<crate::os::fd::OwnedFd> for crate::net::TcpListener {}
impl From<crate::os::fd::OwnedFd> for crate::net::TcpStream {}
impl From<crate::os::fd::OwnedFd> for crate::net::UdpSocket {}
#[const_impl] impl From<[u8; 4]> for crate::net::IpAddr {}
#[const_impl] impl From<[u8; 4]> for crate::net::Ipv4Addr {}
#[const_impl] impl From<[u8; 16]> for crate::net::IpAddr {}
#[const_impl] impl From<[u8; 16]> for crate::net::Ipv6Addr {}
#[const_impl] impl From<[u16; 8]> for crate::net::IpAddr {}
#[const_impl] impl From<[u16; 8]> for crate::net::Ipv6Addr {}
#[const_impl] impl<I> From<(I, u16)> for crate::net::SocketAddr where I: Into<crate::net::IpAddr> {}
impl crate::error::Error for crate::net::AddrParseError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::net::IpAddr {}
impl crate::fmt::Debug for crate::net::SocketAddr {}
impl crate::fmt::Debug for crate::net::AddrParseError {}
impl crate::fmt::Debug for crate::net::Ipv4Addr {}
impl crate::fmt::Debug for crate::net::Ipv6Addr {}
impl crate::fmt::Debug for crate::net::SocketAddrV4 {}
impl crate::fmt::Debug for crate::net::SocketAddrV6 {}
impl crate::fmt::Debug for crate::net::TcpListener {}
impl crate::fmt::Debug for crate::net::TcpStream {}
impl crate::fmt::Debug for crate::net::UdpSocket {}
impl<'a> crate::fmt::Debug for crate::net::Incoming<'a> {}
impl crate::fmt::Display for crate::net::IpAddr {}
impl crate::fmt::Display for crate::net::SocketAddr {}
impl crate::fmt::Display for crate::net::AddrParseError {}
impl crate::fmt::Display for crate::net::Ipv4Addr {}
impl crate::fmt::Display for crate::net::Ipv6Addr {}
impl crate::fmt::Display for crate::net::SocketAddrV4 {}
impl crate::fmt::Display for crate::net::SocketAddrV6 {}
impl crate::hash::Hash for crate::net::Ipv4Addr {}
impl crate::hash::Hash for crate::net::Ipv6Addr {}
impl crate::hash::Hash for crate::net::SocketAddrV4 {}
impl crate::hash::Hash for crate::net::SocketAddrV6 {}
impl crate::io::Read for &crate::net::TcpStream {}
impl crate::io::Read for crate::net::TcpStream {}
impl crate::io::Write for &crate::net::TcpStream {}
impl crate::io::Write for crate::net::TcpStream {}
impl crate::iter::FusedIterator for crate::net::Incoming<'_> {}
impl<'a> Iterator for crate::net::Incoming<'a> { type Item = crate::result::Result<crate::net::TcpStream, crate::io::Error>; fn size_hint(); }
impl crate::iter::Step for crate::net::Ipv4Addr {}
impl crate::iter::Step for crate::net::Ipv6Addr {}
impl Copy for crate::net::Ipv4Addr {}
impl Copy for crate::net::Ipv6Addr {}
impl Copy for crate::net::SocketAddrV4 {}
impl Copy for crate::net::SocketAddrV6 {}
impl crate::marker::StructuralPartialEq for crate::net::IpAddr {}
impl crate::marker::StructuralPartialEq for crate::net::Shutdown {}
impl crate::marker::StructuralPartialEq for crate::net::SocketAddr {}
impl crate::marker::StructuralPartialEq for crate::net::AddrParseError {}
impl crate::marker::StructuralPartialEq for crate::net::Ipv4Addr {}
impl crate::marker::StructuralPartialEq for crate::net::Ipv6Addr {}
impl crate::marker::StructuralPartialEq for crate::net::SocketAddrV4 {}
impl crate::marker::StructuralPartialEq for crate::net::SocketAddrV6 {}
pub trait ToSocketAddrs {
    type Iter: Iterator<Item = crate::net::SocketAddr>;
    fn to_socket_addrs(&self) -> crate::io::Result<Self::Iter>;
}
impl crate::net::ToSocketAddrs for(crate::net::IpAddr, u16) { type Iter = crate::option::IntoIter<crate::net::SocketAddr>; }
impl crate::net::ToSocketAddrs for(crate::net::Ipv4Addr, u16) { type Iter = crate::option::IntoIter<crate::net::SocketAddr>; }
impl crate::net::ToSocketAddrs for(crate::net::Ipv6Addr, u16) { type Iter = crate::option::IntoIter<crate::net::SocketAddr>; }
impl crate::net::ToSocketAddrs for crate::net::SocketAddr { type Iter = crate::option::IntoIter<crate::net::SocketAddr>; }
impl crate::net::ToSocketAddrs for crate::net::SocketAddrV4 { type Iter = crate::option::IntoIter<crate::net::SocketAddr>; }
impl crate::net::ToSocketAddrs for crate::net::SocketAddrV6 { type Iter = crate::option::IntoIter<crate::net::SocketAddr>; }
impl<'a> crate::net::ToSocketAddrs for &'a [crate::net::SocketAddr] { type Iter = crate::iter::Cloned<crate::slice::Iter<'a, crate::net::SocketAddr>>; }
impl<T: crate::net::ToSocketAddrs + ?Sized> crate::net::ToSocketAddrs for &T { type Iter = <T as crate::net::ToSocketAddrs>::Iter; }
#[const_impl] impl crate::ops::BitAnd for crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::BitAnd for crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::BitAnd<&crate::net::Ipv4Addr> for &crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::BitAnd<&crate::net::Ipv4Addr> for crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::BitAnd<&crate::net::Ipv6Addr> for &crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::BitAnd<&crate::net::Ipv6Addr> for crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::BitAnd<crate::net::Ipv4Addr> for &crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::BitAnd<crate::net::Ipv6Addr> for &crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::BitAndAssign for crate::net::Ipv4Addr {}
#[const_impl] impl crate::ops::BitAndAssign for crate::net::Ipv6Addr {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::net::Ipv4Addr> for crate::net::Ipv4Addr {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::net::Ipv6Addr> for crate::net::Ipv6Addr {}
#[const_impl] impl crate::ops::BitOr for crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::BitOr for crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::BitOr<&crate::net::Ipv4Addr> for &crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::BitOr<&crate::net::Ipv4Addr> for crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::BitOr<&crate::net::Ipv6Addr> for &crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::BitOr<&crate::net::Ipv6Addr> for crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::BitOr<crate::net::Ipv4Addr> for &crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::BitOr<crate::net::Ipv6Addr> for &crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::BitOrAssign for crate::net::Ipv4Addr {}
#[const_impl] impl crate::ops::BitOrAssign for crate::net::Ipv6Addr {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::net::Ipv4Addr> for crate::net::Ipv4Addr {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::net::Ipv6Addr> for crate::net::Ipv6Addr {}
#[const_impl] impl crate::ops::Not for &crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::Not for &crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
#[const_impl] impl crate::ops::Not for crate::net::Ipv4Addr { type Output = crate::net::Ipv4Addr; }
#[const_impl] impl crate::ops::Not for crate::net::Ipv6Addr { type Output = crate::net::Ipv6Addr; }
impl crate::os::fd::AsFd for crate::net::TcpListener {}
impl crate::os::fd::AsFd for crate::net::TcpStream {}
impl crate::os::fd::AsFd for crate::net::UdpSocket {}
impl crate::os::fd::AsRawFd for crate::net::TcpListener {}
impl crate::os::fd::AsRawFd for crate::net::TcpStream {}
impl crate::os::fd::AsRawFd for crate::net::UdpSocket {}
impl crate::os::fd::FromRawFd for crate::net::TcpListener {}
impl crate::os::fd::FromRawFd for crate::net::TcpStream {}
impl crate::os::fd::FromRawFd for crate::net::UdpSocket {}
impl crate::os::fd::IntoRawFd for crate::net::TcpListener {}
impl crate::os::fd::IntoRawFd for crate::net::TcpStream {}
impl crate::os::fd::IntoRawFd for crate::net::UdpSocket {}
impl crate::os::linux::net::TcpStreamExt for crate::net::TcpStream {}
impl crate::opaque::Sealed for crate::net::TcpStream {}
impl crate::str::FromStr for crate::net::IpAddr { type Err = crate::net::AddrParseError; }
impl crate::str::FromStr for crate::net::SocketAddr { type Err = crate::net::AddrParseError; }
impl crate::str::FromStr for crate::net::Ipv4Addr { type Err = crate::net::AddrParseError; }
impl crate::str::FromStr for crate::net::Ipv6Addr { type Err = crate::net::AddrParseError; }
impl crate::str::FromStr for crate::net::SocketAddrV4 { type Err = crate::net::AddrParseError; }
impl crate::str::FromStr for crate::net::SocketAddrV6 { type Err = crate::net::AddrParseError; }
#[declared] pub struct AddrParseError { _0: () }
#[declared] #[variances = "+"] pub struct Incoming<'a> { _0: () }
#[declared] pub struct Ipv4Addr { _0: () }
#[declared] pub struct Ipv6Addr { _0: () }
#[declared] pub struct SocketAddrV4 { _0: () }
#[declared] pub struct SocketAddrV6 { _0: () }
#[declared] pub struct TcpListener { _0: crate::opaque::Owner<()> }
#[declared] pub struct TcpStream { _0: crate::opaque::Owner<()> }
#[declared] pub struct UdpSocket { _0: crate::opaque::Owner<()> }
#[derive(Clone, Copy, Eq, Hash, Ord, PartialEq, PartialOrd)] pub enum IpAddr {
    V4(crate::net::Ipv4Addr),
    V6(crate::net::Ipv6Addr),
}
#[derive(Clone, Copy, Debug, Eq, PartialEq)] pub enum Shutdown {
    Read,
    Write,
    Both,
}
#[derive(Clone, Copy, Eq, Hash, Ord, PartialEq, PartialOrd)] pub enum SocketAddr {
    V4(crate::net::SocketAddrV4),
    V6(crate::net::SocketAddrV6),
}
#[unstable] pub struct IntoIncoming {}
#[unstable] pub struct Ipv6MulticastScope {}
#[unstable] pub fn hostname();
