package org.lagoon.generator;

import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.xtext.generator.CodeConfig;
import org.eclipse.xtext.xtext.generator.DefaultGeneratorModule;
import org.eclipse.xtext.xtext.generator.XtextGenerator;
import org.eclipse.xtext.xtext.generator.XtextGeneratorLanguage;
import org.eclipse.xtext.xtext.generator.ecore.EMFGeneratorFragment2;
import org.eclipse.xtext.xtext.generator.grammarAccess.GrammarAccessFragment2;
import org.eclipse.xtext.xtext.generator.model.project.StandardProjectConfig;
import org.eclipse.xtext.xtext.generator.parser.antlr.XtextAntlrGeneratorFragment2;
import org.eclipse.xtext.xtext.generator.serializer.SerializerFragment2;

/** Generates the EMF model and the parser from Lag.xtext, given the folder of the bundles. */
public final class GenerateLanguage {
  private static final String BUNDLE = "org.lagoon.dsl";

  private GenerateLanguage() {}

  public static void main(String[] args) {
    Path bundles = Path.of(args[0]).toAbsolutePath();
    var generator = new XtextGenerator();
    generator.setConfiguration(configuration(bundles));
    generator.addLanguage(language(bundles));
    generator.preInvoke();
    generator.invoke(null);
    generator.postInvoke();
  }

  private static DefaultGeneratorModule configuration(Path bundles) {
    var project = new StandardProjectConfig();
    project.setBaseName(BUNDLE);
    project.setRootPath(bundles.toString());
    project.setCreateEclipseMetaData(false);
    var code = new CodeConfig();
    code.setEncoding("UTF-8");
    code.setLineDelimiter("\n");
    code.setPreferXtendStubs(false);
    var module = new DefaultGeneratorModule();
    module.setProject(project);
    module.setCode(code);
    return module;
  }

  /** Scoping and validation are bound in LagRuntimeModule, so they need no generated stubs. */
  private static XtextGeneratorLanguage language(Path bundles) {
    Path grammar = bundles.resolve(BUNDLE + "/src/org/lagoon/dsl/internal/Lag.xtext");
    var language = new XtextGeneratorLanguage();
    language.setName(BUNDLE + ".internal.Lag");
    language.setFileExtensions("lag");
    language.setGrammarUri(URI.createFileURI(grammar.toString()).toString());
    language.addFragment(new GrammarAccessFragment2());
    language.addFragment(new EMFGeneratorFragment2());
    var serializer = new SerializerFragment2();
    serializer.setGenerateStub(false);
    language.addFragment(serializer);
    language.addFragment(new XtextAntlrGeneratorFragment2());
    return language;
  }
}
