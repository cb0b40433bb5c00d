module example {
  requires org.ugm.problems;
}
