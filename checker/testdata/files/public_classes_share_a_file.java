package com.example;

public class Alpha { Beta beta = new Beta(); }

public class Beta { int wrong = new com.example.Alpha(); } // ERROR
