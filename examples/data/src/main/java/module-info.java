module example {
  requires org.ugm.data;
}
