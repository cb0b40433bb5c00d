module example {
  requires org.ugm.api;
}
