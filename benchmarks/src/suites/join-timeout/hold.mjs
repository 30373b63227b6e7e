export default (self) => self.monitor.synchronized(() => self.sleep(Infinity));
