/** An example of a plug-in for Whitney. */
package com.example.photocathode;
