package org.lagoon.dsl.internal;

/** Sets the language up, inside OSGi or outside. The Xtext generator expects this name. */
public final class LagStandaloneSetup extends LagStandaloneSetupGenerated {}
