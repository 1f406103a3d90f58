package org.whitneypic.workbench.tests;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a class of UI tests. Each starts in the Design perspective with no editor, project, run or launch
 * configuration, and fails if it logs an error or a warning, or leaks an SWT resource.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(CleanWorkbench.class)
public @interface InWorkbench {}
