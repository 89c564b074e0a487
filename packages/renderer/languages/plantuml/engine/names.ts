/**
 * The names that we use inside @plantuml/core. Its public API cannot include a file, pick a page or
 * tell an error from a diagram, and it leaves parts of a picture out. The build is minified, so the
 * names are valid for one bundle only, and no other file knows them.
 *
 * To find them in a new release, open its plantuml.js beside PlantUML's Java source:
 *
 * 1. Java's strings are in one large array, and code refers to one as `E(index)`. Replace each such
 *    call with its string. A function that is listed below with a quoted text is the one that contains it.
 * 2. Any other function or field is named below by its Java class and member. Follow the Java source
 *    to it from a function that you have found, since the calls keep their order.
 * 3. A class is in the table at the end of the bundle, after its Java name if that is kept. The same
 *    entry lists the names of its methods.
 * 4. Update RELEASE and BUNDLE_SHA256, and run //tests/plantuml/..., which uses every name.
 */
export const RELEASE = "1.2026.8";

/** The digest of the plantuml.js that these names belong to. Packing fails on any other. */
export const BUNDLE_SHA256 = "ade8f15ed7f2a3225814332d3ac6d05bc7ebdbbec8630512cc7cf678bc0c4d52";

/** Top-level functions, classes and constants. */
export const BINDINGS = {
  renderToString: "D", // The export of that name.
  toJava: "FB", // TeaVM's conversions of strings,
  toJs: "Cx",
  caught: "Q", // and of exceptions ("(JavaScript) ").
  identityHash: "YD", // Sets `$id$`.
  now: "H6", // System.currentTimeMillis
  JavaObject: "H",
  newList: "Bp", // ArrayList, and its add
  add: "Y",
  newLocation: "Dm7", // LineLocationImpl ("textarea")
  newLine: "Gf", // StringLocated
  log: "Oc", // BrowserLog.consoleLog
  embedSource: "EHr", // "plantuml-src"
  compilePattern: "CIk", // Pattern2.compileInternal, which uses the map that is filled with "%pLN"
  newNumberFormat: "CBP", // new DecimalFormat, called before "Error in pattern : "
  formatValue: "Bk0", // Format.format, called after "Unknown time zone: "

  execute: "A8S", // TContext.executeLines ("executeLines start")
  executeLine: "EFk", // TContext.executeOneLineNotSafe ("Compile Error ")
  substitute: "XG", // TContext.applyFunctionsAndVariables ("Function not found ")
  addFunction: "Et", // FunctionsSet.addFunction
  putVariable: "BlX", // TMemoryGlobal.putVariable ("Cannot use local variable here")
  breakLines: "Euj", // Jaws.mutateExpands1, called after "createDiagram ok"
  stringValue: "Fw", // TValue.fromString, fromBoolean, fromJson and toString
  booleanValue: "HQ",
  jsonValue: "ME",
  valueText: "Ei",
  parseJson: "AUs", // "string is null"

  createDiagram: "Djb", // PSystemBuilder2 ("trying ")
  Unsupported: "BIS", // "Diagram not supported by this release"
  reportCrash: "WK", // "An error has occurred!"
  addWarning: "BPW", // Pragma.addWarning
  builtInSprite: "BAy", // "No such internal sprite: "
  openIcon: "CdV", // PLANTUML_OPENICONIC
  scaledPixels: "BW7", // PixelImage.getImage, called before "createImageData"
  layOut: "DnB", // "Viz is not loaded"
  loadSkin: "DvF", // StyleLoader.loadSkinSlow ("No style found in "),
  decodeBase64: "Cu7", // and the Base64.Decoder.decode that it calls on the default skin
  skinParameter: "DF", // SkinParam.getValue, called with "topurl"

  Graphics: "C7N", // UGraphicTeaVM, and its `build`, called before "Diagram too large"
  newGraphics: "C_J",
  currentGroup: "XI", // SvgGraphicsTeaVM.currentGroup, to which each shape is appended
  setSize: "EKC", // SvgGraphicsTeaVM.updateSvgSize ("viewBox")
  drawEllipse: "DQA", // The `draw` of DriverEllipseTeaVM ("ellipse"),
  drawPolygon: "DJS", // DriverPolygonTeaVM ("polygon"),
  drawRectangle: "DBt", // DriverRectangleTeaVM ("rect" and "rx"),
  drawPath: "Egm", // DriverPathTeaVM ("Z ")
  drawText: "DzT", // and DriverTextTeaVM ("wavy underline ")
  colourText: "AIG", // HColor.toSvg ("#00000000")
  newRgb: "P7", // XColor(red, green, blue)
  LightMapper: "CJ8", // The classes of ColorMapper.TEAVM_LIGHT and TEAVM_DARK
  DarkMapper: "CJ_",
} as const;

/** Fields and methods. A minified name is unique among all classes. */
export const MEMBERS = {
  ordinal: "bDr", // Enum
  intValue: "bD8", // Integer.value
  items: "bJZ", // ArrayList
  listSize: "d4", // List
  itemAt: "bo",
  text: "bDs", // StringLocated
  location: "bFB",
  description: "cnh", // LineLocationImpl
  position: "bYu",
  results: "bN5", // TContext
  executed: "bM$",
  failure: "b3z", // EaterException
  failedLine: "cr3",
  signature: "tV", // TFunction and its signature
  functionName: "bP1",
  evaluate: "tp",
  lastFactory: "bWG", // PSystemBuilder2
  error: "b3r", // PSystemError and its ErrorUml
  errorText: "b1N",
  errorLine: "cGA",
  warningLines: "bX0", // Warning
  textBlock: "cE", // Diagram.getTextBlock
  title: "ceA", // TitledDiagram
  pageTitles: "cUl", // SequenceDiagram
  pageDiagrams: "bQM", // NewpagedDiagram
  original: "clO", // PixelImage and its PortableImage
  factor: "czZ",
  columns: "bKw",
  rows: "bMa",
  dataUrl: "cfV",
  skinParameters: "bDp", // TitledDiagram.skinParam
  svg: "b2T", // UGraphicTeaVM: its SvgGraphicsTeaVM, startUrl and closeUrl
  openLink: "hi",
  closeLink: "hj",
  root: "bSr", // SvgGraphicsTeaVM.svgRoot
  url: "cRZ", // Url
  tooltip: "cH4",
  shadow: "bDF", // AbstractShadowable.deltaShadow
  ellipseWidth: "bKJ", // UEllipse: width, height, start and extend
  ellipseHeight: "bJi",
  arcStart: "cWn",
  arcExtent: "cII",
  font: "bUO", // UText.fontConfiguration, and its extendedColor
  textBackground: "bK5",
  firstColour: "b4V", // HColorGradient: color1, color2 and policy
  secondColour: "cuX",
  direction: "c1L",
  mapColour: "iK", // ColorMapper.fromColorSimple
  red: "bHj", // XColor
  green: "bGW",
  blue: "bHe",
} as const;
