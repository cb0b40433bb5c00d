module example {
  requires org.ugm.core;
}
