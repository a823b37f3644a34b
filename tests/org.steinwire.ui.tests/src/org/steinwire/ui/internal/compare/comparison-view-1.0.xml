<?xml version="1.0" encoding="UTF-8"?>
<view after="/designs/later.def" before="/designs/tiny.def"/>
