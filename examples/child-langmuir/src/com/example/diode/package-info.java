/** An example of a program that runs Whitney. */
package com.example.diode;
